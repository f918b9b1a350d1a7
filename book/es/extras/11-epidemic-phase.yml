quiz:
  - question: Los casos bajan con rapidez. Usted pregunta a los pacientes de esta semana por su exposición. ¿Cómo es su incubación media respecto de la verdadera?
    options:
      - text: Más corta.
        why: Eso pasa en el ascenso, cuando las infecciones recientes superan a las antiguas.
      - text: Igual, porque todos sus rezagos ya terminaron.
        why: En cualquier listado todos los rezagos ya terminaron. El sesgo viene de elegir a las personas por su fecha de inicio de síntomas.
      - text: Más larga.
        why: Hace semanas hubo más infecciones que hace días, así que las incubaciones largas están sobrerrepresentadas.
        correct: true
  - question: ¿Qué distribución debe fijar la duración de una cuarentena?
    options:
      - text: La del rezago hacia adelante, por fecha de exposición.
        why: A los contactos se los elige por su exposición y luego se los sigue. Son una cohorte hacia adelante.
        correct: true
      - text: La del rezago hacia atrás de la semana en curso.
        why: Esa dice cuándo se infectaron los pacientes de hoy, lo que ayuda a buscar la fuente. No dice cuánto tardará en enfermar un contacto nuevo.
      - text: El promedio de un estudio hacia atrás en el ascenso y otro en el descenso.
        why: Los dos sesgos no tienen por qué ser iguales. Aun con tasas iguales, el promedio de 8 y 13.3 días no es 10.
  - question: ¿Qué hace `growth_rate=0.1` en `ed.fit`?
    options:
      - text: Corrige el sesgo dinámico de una muestra tomada hacia atrás.
        why: Eso lo hace `backward_phase`. Con ventanas de un día, `growth_rate` deja el sesgo intacto.
      - text: Hace más probables los últimos momentos de cada ventana primaria.
        why: Actúa dentro de la ventana, y por eso solo importa cuando las ventanas son anchas.
        correct: true
      - text: Tiene en cuenta a quienes aún no enferman.
        why: No considera a quiénes se podía observar. Sigue haciendo falta `observed_until`.
  - question: Usted tiene todos los casos, hasta hoy, de un brote que crece de forma exponencial. ¿Cuál es la mejor corrección?
    options:
      - text: El corte y la fase a la vez.
        why: Las dos reponen los mismos rezagos largos, así que juntas se pasan.
      - text: Solo la fase.
        why: Puede funcionar, pero exige una tasa de crecimiento correcta y constante. La otra opción solo necesita una fecha.
      - text: Solo el corte.
        why: Elimina el sesgo sin suponer nada sobre la curva epidémica.
        correct: true
  - question: Un brote terminó el año pasado. A los contactos se los llamó durante 14 días, y usted tiene a los que enfermaron en ese plazo. ¿Qué corrección necesita?
    options:
      - text: Ninguna, porque el brote ya terminó.
        why: Esperar completa un listado que sigue abierto. Aquí nadie miraba después del día 14.
      - text: La del seguimiento limitado, con `follow_up=14`.
        why: Cada contacto solo podía figurar como caso en los 14 días siguientes a su exposición.
        correct: true
      - text: La fecha de corte, en el último día del brote.
        why: Para entonces casi todos los contactos llevaban tiempo sin vigilancia, así que apenas corrige.
teaching:
  points:
    - Empiece con los dos estudios de la clínica y someta a votación la hipótesis de la nueva variante antes de revelar la simulación.
    - Explique el mecanismo con números antes que con la fórmula. Si los casos se duplican cada semana, hace dos semanas había la cuarta parte de las infecciones de hoy.
    - Escriba `backward_phase` y `growth_rate` en la pizarra; debajo de uno, «quién entra en la muestra», y debajo del otro, «en qué punto de la ventana».
    - Para cerrar, pida que cada participante recorra el diagrama de decisión con un estudio propio.
    - Deténgase en la primera advertencia. Detecta que los casos subían, pero no cómo se eligieron, y por eso el remedio que ofrece no le sirve a la clínica.
  misconceptions:
    - belief: Terminado el brote, cualquier subconjunto de casos está libre de sesgo.
      response: Lo está el brote entero, y también un período de exposición. Un período de inicio de síntomas será siempre una muestra hacia atrás.
    - belief: Lo prudente es aplicar todas las correcciones.
      response: En el capítulo, eso convierte una media de 10 días en 13.7. Una cuarentena innecesariamente larga tiene costos y se cumple menos.
    - belief: En el pico la tasa de crecimiento es cero, así que no hay sesgo.
      response: El día del pico de infecciones, la media hacia atrás sigue siendo de 8 días. Lo que cuenta es la incidencia de las semanas anteriores.
  discussion:
    - prompt: Un tablero muestra el tiempo medio del inicio de síntomas a la muerte por semana de defunción, y viene subiendo desde el pico. ¿Mejoró la atención?
      answer: El gráfico no permite saberlo, porque un rezago hacia atrás se alarga de todos modos en el descenso. Reagrupe por semana de inicio de síntomas, tenga en cuenta el corte en las semanas recientes y vea si la tendencia persiste.
    - prompt: ¿Cuándo es la distribución hacia atrás la que interesa?
      answer: Cuando la pregunta misma mira hacia atrás; por ejemplo, por qué días preguntarle al paciente de hoy para hallar la fuente. En el descenso, esos días quedan más lejos de lo que sugiere la distribución hacia adelante.
slides:
  - title: Un patógeno, dos respuestas
    points:
      - Hacia adelante, la media no se mueve.
      - Hacia atrás, es corta en el ascenso y larga en el descenso.
    figure: forward-backward
  - title: Los pacientes de hoy vienen de un pasado desigual
    points:
      - Cada rezago pesa según las infecciones que hubo ese número de días atrás.
    figure: tilted
  - title: La corrección vale lo que valga la tasa
    points:
      - Pase la tasa de crecimiento a `backward_phase` y pruebe un rango.
      - Si no hay una tasa constante, use los dos límites de truncamiento.
    figure: assumed-rate
  - title: El crecimiento también inclina una ventana ancha
    points:
      - Eso es todo lo que hace `growth_rate`.
    figure: wide-windows
  - title: Corrija una sola vez
    points:
      - El valor verdadero es de 10 días; sin corregir salen 8.1.
      - Con el corte o con la fase salen unos 10.
      - Con los dos salen 13.7.
  - title: Del diseño a la corrección
    points:
      - Los contactos vigilados por un plazo fijo necesitan además `follow_up`.
    figure: decision-chart
