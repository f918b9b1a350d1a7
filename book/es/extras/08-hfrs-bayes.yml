quiz:
  - question: "Un ajuste cumple los seis diagnósticos del muestreador. ¿Qué le dice eso?"
    options:
      - text: "Que el modelo elegido es una buena descripción de los datos"
        why: "Para eso hace falta una verificación predictiva a posteriori."
      - text: "Que las muestras parecen fieles a la distribución a posteriori"
        why: "Los diagnósticos evalúan el cálculo, y nada más."
        correct: true
      - text: "Que la distribución a priori casi no ha influido en el resultado"
        why: "El muestreador puede explorar a la perfección un resultado arruinado por la distribución a priori."
  - question: "Un artículo da una lognormal con meanlog 3.06 y llama incubación media a exp(3.06). ¿Qué es en realidad?"
    options:
      - text: "El rezago mediano"
        why: "La media es mayor, por un factor de exp(sdlog² / 2)."
        correct: true
      - text: "El rezago medio"
        why: "meanlog es la media de los logaritmos, y la exponencial no conserva las medias."
      - text: "El rezago más frecuente"
        why: "El pico de la lognormal está todavía más a la izquierda."
  - question: "Con las distribuciones a priori predeterminadas, una gamma tiene DE de 8 días; la EMV da 2.7. ¿Qué hace primero?"
    options:
      - text: "Tomar más muestras, hasta que las dos coincidan"
        why: "Describirían con más precisión la misma distribución a posteriori."
      - text: "Informar 8, porque es la cifra más prudente"
        why: "Le sumaría más de nueve días al percentil 95 por un motivo ajeno a la enfermedad."
      - text: "Ver qué medias y DE admite la distribución a priori"
        why: "Al mantener pequeña la forma, esa distribución prohíbe un rezago largo y a la vez concentrado. Después, repita el ajuste con una planteada en días."
        correct: true
  - question: "¿Cuál de estas opciones puede revelar que el modelo no se ajusta?"
    options:
      - text: "El ancho de la banda del 95% de la densidad"
        why: "Con suficientes casos, un modelo equivocado también tiene una banda estrecha."
      - text: "Las réplicas simuladas con el ajuste"
        why: "Compárelas con los datos reales: así salió a la luz la torre de ocho casos."
        correct: true
      - text: "La comparación entre NUTS y la malla"
        why: "Calculan la misma distribución a posteriori, sea bueno o malo el modelo."
teaching:
  points:
    - "Ponga a compilar el primer modelo antes de explicarlo."
    - "Pida un rango para la incubación media de una enfermedad conocida, primero en días y luego como meanlog. El silencio ante la segunda pregunta es el mejor argumento para trabajar en días."
    - "Haga votar al grupo cuál de los ocho paneles es el real antes de revelarlo."
    - "Separe tres preguntas: ¿funcionó el muestreador?, ¿es sensata la distribución a priori?, ¿se ajusta el modelo?"
  misconceptions:
    - belief: "Las distribuciones a priori predeterminadas son neutrales."
      response: "Un valor predeterminado es la conjetura de alguien sobre datos típicos. La gamma de EpiNow2 sirve para rezagos cortos y variables, y triplica la DE de la FHSR."
    - belief: "El 95% de los pacientes enferma dentro del intervalo de credibilidad de la media."
      response: "Ese intervalo se refiere a la media y se estrecha al acumularse casos. A los pacientes los describen los percentiles, que no se estrechan."
    - belief: "Si falla una verificación predictiva, hay que desechar la estimación."
      response: "Pregunte si el rasgo que falló afecta la decisión. Infórmelo y mida su efecto, como en el ejercicio 9.3."
  discussion:
    - prompt: "¿Vale centrar la distribución a priori en 21 días después de ver que la media de los datos es 21.6?"
      answer: "Debería venir de otra evidencia; de lo contrario, los datos cuentan dos veces. Esta es tan ancha que su centro casi no importa: llevarlo a 14 cambia la media en cerca de una décima de día."
    - prompt: "Además del azar, ¿qué podría juntar ocho inicios de síntomas en una fecha?"
      answer: "Un recuerdo redondeado, una jornada de búsqueda activa, la consulta anotada como inicio o una distribución más puntiaguda que la lognormal. Los registros originales podrían distinguirlo; 18 números, no."
slides:
  - title: "Primero: ¿funcionó el muestreador?"
    figure: v2-traces
    points:
      - "Sin tendencia, sin atascos, sin cadenas aparte"
  - title: "La cumbre y el cerro entero"
    figure: posterior-and-mle
    points:
      - "La distribución a posteriori admite más dispersión que la EMV"
      - "exp(μ) es la mediana, no la media"
  - title: "Pídale pacientes a la distribución a priori"
    figure: prior-predictive
    points:
      - "Si es vaga en escala logarítmica, admite segundos y milenios"
      - "Si está en días, se puede discutir"
  - title: "Un valor predeterminado puede contradecir los datos"
    figure: prior-conflict
    points:
      - "El percentil 95 pasa de menos de 27 días a 36"
      - "Los diagnósticos del muestreador no lo detectan"
  - title: "¿Cuáles son los datos reales?"
    figure: line-up
    points:
      - "Siete se simularon a partir del ajuste"
  - title: "La cola pasa la prueba; los empates, no"
    figure: replicated-statistics
    points:
      - "Informe el desajuste y pregúntese si cambia la decisión"
  - title: "Qué informar"
    points:
      - "Media de 21.6 días (20.3 a 23.2); DE de 2.9 (2.1 a 4.4)"
      - "Percentil 95 de 26.7 días (24.7 a 30.5)"
      - "Casos, familia, distribuciones a priori, verificaciones y limitaciones"
      - "La recomendación: 31 días de seguimiento con un límite del 1%, y 35 como duración prudente"
