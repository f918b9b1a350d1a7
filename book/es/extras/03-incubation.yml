quiz:
- question: La incubación media es de 6.6 días, con un intervalo de credibilidad del 95% de 5.0 a
    9.3. ¿Qué dice ese intervalo?
  options:
  - text: Que el 95% de los pacientes enferma entre los días 5.0 y 9.3.
    why: 'Eso sería un rango de percentiles, y es mucho más ancho: de 1 a 22 días, aproximadamente.'
  - text: Que la media está ahí, con un 95% de probabilidad.
    why: Describe nuestra incertidumbre sobre la media, dados los datos, y solo vale si el modelo es adecuado.
    correct: true
  - text: Que una cuarentena de 10 días detectaría el 95% de los casos.
    why: La cuarentena depende del percentil 95 del rezago, que es de 15 días o más.
- question: R-hat vale 1.00, los tamaños efectivos se cuentan por miles y no hubo divergencias. ¿Qué
    ha demostrado?
  options:
  - text: Que la familia es adecuada para los datos.
    why: Un mal modelo puede muestrearse a la perfección. Dibuje el ajuste sobre los datos y compare
      familias.
  - text: Que hay suficientes casos para una estimación precisa.
    why: El tamaño efectivo cuenta muestras de la cadena. La escasez de pacientes se ve en el ancho
      de los intervalos.
  - text: Que las muestras parecen representar bien la a posteriori.
    why: Los diagnósticos revisan el cálculo, y nada más.
    correct: true
- question: Suponga que el LOOIC de la lognormal es 0.8 menor que el de la gamma y que el error estándar
    de la diferencia es 2.0. ¿Qué informa?
  options:
  - text: Que estos datos no permiten elegir entre las dos.
    why: La diferencia es mucho menor que su error; informe qué implica cada familia para la cuarentena.
    correct: true
  - text: Que la incubación es lognormal.
    why: Con otros 35 casos, el orden bien podría invertirse.
  - text: Que la gamma es mejor, porque su puntaje es más alto.
    why: El mejor LOOIC es el más bajo, y esta diferencia es demasiado pequeña para contar en un sentido
      u otro.
- question: El listado llega hasta el 30 de noviembre. Suponga que el equipo confirma que solo
    preguntó por la exposición a quienes
    enfermaron hasta el 8. ¿Cuál es la fecha de corte para la incubación?
  options:
  - text: El 30 de noviembre.
    why: Así le dice al modelo que podía haber visto inicios posteriores y que no los hubo, y eso
      acorta la cola.
  - text: El 8 de noviembre.
    why: Es el último día en que un inicio de síntomas pudo entrar en este análisis.
    correct: true
  - text: Ninguna, pues todos esos casos ya enfermaron.
    why: 'Ahí está justamente la selección: quedaron fuera quienes se expusieron a la par y enfermaron
      después.'
- question: Con un límite del 5%, la regla da 19 días y una duración prudente de 29. ¿Qué significa
    el 29?
  options:
  - text: Que ningún contacto infectado puede enfermar después del día 29.
    why: La cola nunca termina del todo. Con cualquier duración se escaparán unos pocos.
  - text: Que entonces ni el extremo superior del intervalo de la proporción que se escapa supera el 5%.
    why: Con 19 días, la proporción esperada cumple el límite. Con 29, estamos bastante seguros de que la verdadera también.
    correct: true
  - text: Que es la incubación más larga de los datos.
    why: Esa es de 20 días. Las dos duraciones salen de la distribución ajustada.
teaching:
  points:
  - La verosimilitud es el puntaje de una candidata. No deje la figura de las tres candidatas hasta
    que todos puedan explicar por qué pierde la más estrecha.
  - MCMC calcula la misma distribución a posteriori que la malla. Ejecute la celda de PyMC
    antes de explicarla, porque tarda en compilar.
  - Que convergió, que es la mejor de tres y que se ajusta a los datos son tres afirmaciones distintas,
    cada una con su comprobación.
  - La media se conoce más o menos bien; la cola, no. Pida al grupo que elija un límite antes de
    mostrar la regla, que se usa en el resto del curso.
  - Aquí la advertencia sobre los casos en aumento se responde sabiendo cómo se hizo el ejercicio. Con
    registros reales, la respuesta es casi siempre indicar la fecha de corte, como en los capítulos 4 y 6.
  misconceptions:
  - belief: El intervalo del 95% de la media contiene al 95% de los pacientes.
    response: Cuenten en la primera figura los casos que quedan fuera de 5 a 9 días. Luego hagan el
      ejercicio 3.2.
  - belief: Con más muestras se estrechará el intervalo.
    response: Solo se estabiliza su último decimal. Para estrecharlo hacen falta más pacientes.
  - belief: Con una distribución a priori se puede obtener el resultado que uno quiera.
    response: Con una fuerte, sí, y por eso se informa. El ejercicio 3.5 muestra que la nuestra mueve
      medio día el percentil 95.
  discussion:
  - prompt: La incubación más larga observada es de 20 días. ¿Por qué no fijar la cuarentena en 20
      y ahorrarse la estadística?
    answer: La cifra se parece a la nuestra, pero depende de un solo paciente, solo puede crecer a
      medida que lleguen casos y no dice qué proporción se escapa. Aun sin truncamiento, el próximo
      caso tiene 1 posibilidad en 36 de superarla.
  - prompt: ¿Qué datos ayudarían más a precisar la cola?
    answer: Las fechas de exposición de más casos, tanto rápidos como lentos. Solo las tienen 35 de
      nuestros 106. Con más, la duración prudente se acercaría a la de la regla.
slides:
- title: La cuarentena depende de unos pocos casos lentos
  points:
  - 35 casos simulados, 25 con un solo día de exposición
  figure: exposure-windows
- title: La verosimilitud califica a cada candidata
  points:
  - Se multiplican las alturas o se suman sus logaritmos
  figure: three-candidates
- title: A priori por verosimilitud da la a posteriori
  points:
  - Con una a priori débil, el trabajo lo hacen los datos
  figure: prior-likelihood-posterior
- title: MCMC toma muestras de esa misma distribución
  points:
  - Cada muestra es una distribución plausible
  figure: draws-over-grid
- title: Primero las cadenas, después los resultados
  points:
  - R-hat hasta 1.01, tamaño efectivo de 400 o más, sin divergencias
  figure: traces
- title: Las tres familias se ajustan igual de bien
  points:
  - Coinciden en la media y difieren en la cola
  figure: cdf-bands
- title: 19 días, con una duración prudente de 29
  points:
  - El mínimo de días desde la última exposición con el que se espera que escape hasta un 5%
  - Con la duración prudente, todo el intervalo cumple el límite
  figure: quarantine-rule
