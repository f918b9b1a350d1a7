quiz:
- question: Dos analistas parten de las mismas dos distribuciones ajustadas. Una obtiene un 3% de
    transmisión presintomática y la otra, un tercio. ¿Cuál es la razón más probable?
  options:
  - text: Una de ellas tomó muy pocas muestras a posteriori.
    why: El error de Monte Carlo mueve la proporción uno o dos puntos, no treinta.
  - text: Emparejaron los rezagos de distinto modo.
    why: Las dos distribuciones no dicen qué incubación va con qué intervalo serial. Para eso hace
      falta un supuesto o evidencia directa.
    correct: true
  - text: Una de ellas tuvo que equivocarse al calcular.
    why: Las dos cifras pueden salir de las mismas distribuciones, como muestran los tres emparejamientos.
- question: A una cuarentena se le escapa el 3% de los casos. De 1000 contactos, 100 están infectados.
    ¿Cuántos espera que enfermen después de salir?
  options:
  - text: Unos 30.
    why: Ese es el 3% de todos los contactos, y la mayoría nunca se infectó.
  - text: Ninguno, si se cumple la norma.
    why: El 3% ya supone que todos la cumplen.
  - text: Unos 3.
    why: La proporción se aplica a los contactos infectados.
    correct: true
- question: Si se supone independencia, un tercio de la transmisión es presintomática. ¿Qué pondría
    mejor a prueba esa cifra?
  options:
  - text: Más pares con las fechas de exposición del infectado.
    why: Muestran directamente si el contagio fue anterior a los síntomas del infector.
    correct: true
  - text: Muchos más pares con solo las dos fechas de inicio de síntomas.
    why: Afinan el intervalo serial, pero no dicen cómo se empareja con la incubación.
  - text: Más muestras a posteriori.
    why: Todas las muestras emparejan los rezagos al azar, y eso da una cifra así aunque no haya ningún contagio presintomático.
- question: R vale 1.5. ¿Qué proporción de la transmisión deben evitar las medidas para que el brote
    disminuya?
  options:
  - text: Más de la mitad.
    why: Funcionaría, pero basta con menos. Con la mitad, R quedaría en 0.75.
  - text: Más de un tercio.
    why: Dos tercios de 1.5 es 1.
    correct: true
  - text: Toda.
    why: Las cadenas se extinguen en cuanto cada caso contagia, en promedio, a menos de una persona.
- question: Los rezagos admiten una proporción presintomática de entre cero y dos quintos. En ese rango, el plan A deja R entre 0.9 y 1.1, y el plan B, entre 0.5 y 0.7. ¿Qué recomienda?
  options:
  - text: El plan A, porque la proporción bien podría ser cero.
    why: Eso es apostar por un extremo del rango, y aun allí el margen es escaso.
  - text: El plan B, que funciona siempre.
    why: Si un plan funciona en todo el rango, no hace falta conocer la proporción para elegirlo.
    correct: true
  - text: Ninguno, hasta tener más pares de fechas de inicio.
    why: Más fechas de inicio no cerrarían el rango, y el brote crece mientras usted espera.
teaching:
  points:
  - Dos distribuciones por separado solo dan un rango para la proporción presintomática. Pida a cada grupo que diga su supuesto en voz alta.
  - El comité elige el límite. El análisis aporta la duración según la regla y, a su lado, la prudente.
  - Lea la tabla de R por filas. Solo una fila que esté por debajo de 1 en todas las columnas respalda una recomendación.
  - Recoja los planes antes de que alguien abra los valores verdaderos.
  misconceptions:
  - belief: El intervalo serial es más largo, así que no hay transmisión presintomática.
    response: Muestre las tres formas, que tienen la misma media y la misma DE, y luego las ventanas que terminan antes de los síntomas del infector.
  - belief: Las dos curvas se superponen, así que tiene que haber transmisión presintomática.
    response: También se superponen en el brote simulado que no la tiene, y allí el emparejamiento al azar da más de un quinto.
  discussion:
  - prompt: ¿Podrían 14 días de cuarentena evitar más contagios que 19?
    answer: Sí, si mucha más gente la cumple o revela sus contactos. Que nueve de cada diez cumplan una norma que detecta el 91% rinde más que si siete de cada diez cumplen una que detecta el 96%, suponiendo que el resto no guarda cuarentena. El cumplimiento hay que medirlo y apoyarlo.
  - prompt: ¿Por qué difieren las estimaciones de los valores verdaderos?
    answer: Por azar, con 35 casos y 72 pares. En un brote real se suman los errores de memoria, los nexos equivocados y una familia desconocida.
slides:
- title: ¿Qué rezago es más largo?
  points:
  - La diferencia de las medias es el tiempo medio entre síntomas y contagio
  figure: two-delays
- title: Los mismos rezagos, tres respuestas distintas
  points:
  - Bajo la diagonal, el contagio precedió a los síntomas
  - Al emparejar al azar, hay quien contagia antes de infectarse
  figure: three-pairings
- title: Entre nada y dos quintos antes de los síntomas
  points:
  - Suponemos que la incubación es independiente del momento del contagio
  figure: three-shapes
- title: Algunos pares muestran directamente el momento
  points:
  - 4 de las 16 ventanas utilizables preceden a los síntomas del infector
  figure: windows-against-onset
- title: Lo que se sostiene en todo el rango
  points:
  - R ronda 1.5, así que hay que evitar más de un tercio de los contagios
  - Por sí solo, el aislamiento lo deja entre 0.9 y 1.1; con rastreo, entre 0.5 y 0.7
  - Cuarentena de 19 días desde la última exposición; la duración prudente es de 29
- title: Su plan
  points:
  - Dos o tres medidas, cada una con su evidencia y su señal de alarma
  - Tres públicos, cada uno con su mensaje y su portavoz
  - Qué falta por saber y cuándo volverá a informar
