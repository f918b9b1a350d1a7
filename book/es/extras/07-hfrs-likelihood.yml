quiz:
  - question: "Tres familias tienen AIC de 90.56, 90.67 y 90.88. ¿Qué se concluye?"
    options:
      - text: "Que la primera es la familia verdadera"
        why: "Diferencias tan pequeñas son ruido. Con 18 casos, el AIC eligió la familia verdadera apenas la mitad de las veces."
      - text: "Que la familia no afecta la recomendación"
        why: "Coinciden donde hay datos. Sus percentiles 99 difieren en casi dos días, y los límites superiores, en casi cuatro."
      - text: "Que estos datos no permiten elegir entre ellas"
        why: "Elija con argumentos externos e informe qué darían las alternativas."
        correct: true
  - question: "¿Por qué, con 18 casos, se queda corto el intervalo de Wald para la dispersión?"
    options:
      - text: "Porque toma la log-verosimilitud por una parábola"
        why: "El cerro real baja despacio hacia las dispersiones grandes, y Wald corta ese lado antes de tiempo."
        correct: true
      - text: "Porque parte de una estimación distinta de la dispersión"
        why: "Los intervalos de Wald y de perfil parten de la misma EMV."
      - text: "Porque no tiene en cuenta la distribución a priori"
        why: "El de perfil también la ignora, y funciona mucho mejor."
  - question: "Un artículo da un IC del 95% para la forma de una gamma y otro para su tasa. ¿Puede trazar una banda de confianza para la curva?"
    options:
      - text: "Sí, entre la curva de los dos límites inferiores y la de los dos superiores"
        why: "Esas dos curvas se cruzan, y en el cruce el sombreado desaparece."
      - text: "No, si no sabe cómo varían juntos los dos parámetros"
        why: "La banda exige su distribución conjunta. En la FHSR la correlación supera 0.99."
        correct: true
      - text: "Sí, sorteando cada parámetro por separado dentro de su intervalo"
        why: "Una forma grande con una tasa pequeña da una media que los datos descartan; la banda saldría demasiado ancha."
  - question: "La Weibull da el intervalo más estrecho para el percentil 99. ¿Por qué?"
    options:
      - text: "Porque describe mejor los rezagos largos"
        why: "Su AIC es prácticamente igual al de las otras."
      - text: "Porque tiene menos parámetros que estimar"
        why: "Las tres familias tienen dos."
      - text: "Porque supone una cola que se acaba pronto"
        why: "La precisión viene del supuesto: no se observó ningún caso tan tardío."
        correct: true
teaching:
  points:
    - "Antes de ejecutar la celda, pida al grupo que prediga cuál de las tres curvas de prueba saldrá peor."
    - "Deténgase en el mapa hasta que todos vean el precipicio hacia las dispersiones pequeñas y la ladera hacia las grandes. Eso explica aquí la falla de Wald y, en el capítulo 8, la asimetría de la distribución a posteriori."
    - "Un empate en el AIC es un resultado, y debe figurar en el informe."
    - "Si falta tiempo, no ejecute las dos simulaciones y comente solo sus tablas."
  misconceptions:
    - belief: "La verosimilitud es la probabilidad de que los parámetros sean correctos."
      response: "Mide qué tan bien explicarían los datos. Solo sus razones tienen sentido; para dar una probabilidad a los parámetros hace falta una distribución a priori."
    - belief: "La incubación más larga fue de 27 días, así que bastan 27 días de seguimiento."
      response: "Sea cual sea la familia, un caso nuevo tiene cerca de una posibilidad en 19 de superar a los 18 anteriores."
    - belief: "Si un parámetro tiene un intervalo ancho, el ajuste no sirve."
      response: "La forma de la gamma va de 22 a 106, pero su media se conoce con un margen de día y medio. Juzgue el ajuste en días."
  discussion:
    - prompt: "¿En qué podrían diferir estos visitantes de los pacientes de su hospital?"
      answer: "Compartieron fuente, vía y quizá dosis. En los casos comunitarios varían las tres, y sus rezagos pueden ser más dispersos. Ningún intervalo del capítulo lo contempla."
    - prompt: "¿Cuándo no sería la familia de cola más larga la elección prudente?"
      answer: "Cuando importa el extremo corto, por ejemplo al decidir desde cuándo vigilar o qué exposiciones recientes descartar. Aquí la Weibull es la que admite inicios más tempranos."
slides:
  - title: "Una visita, 18 casos"
    figure: visitors
    points:
      - "FHSR tras visitar un laboratorio el 24 de octubre de 1961"
      - "¿Cuánto tiempo hay que vigilar a los expuestos?"
  - title: "La verosimilitud es un cerro"
    figure: likelihood-surface
    points:
      - "La cumbre es la estimación"
      - "Las dispersiones pequeñas se descartan con más firmeza que las grandes"
  - title: "Wald supone; el perfil mide"
    figure: profile-and-wald
    points:
      - "En la simulación, Wald cubre el 88.9% y el perfil, el 93.5%"
      - "Cuando Wald falla, subestima la dispersión"
  - title: "Una banda exige un sorteo conjunto"
    figure: density-bands
    points:
      - "Al unir los límites, la banda desaparece donde las curvas se cruzan"
  - title: "Empate en el AIC, diferencia en la cola"
    figure: family-tails
    points:
      - "Percentil 99: 28.7 días con la lognormal y 26.9 con la Weibull"
  - title: "Dieciocho casos no bastan para elegir"
    points:
      - "Conserve la lognormal: la respalda Sartwell y tiene la cola más larga"
      - "Informe la alternativa"
      - "Con un límite del 1%: 30 días de seguimiento, y 34 como duración prudente"
