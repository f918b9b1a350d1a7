quiz:
  - question: "The data end on a Tuesday, and the last bar of the weekly curve is half the one before. What do you report?"
    options:
      - text: "The outbreak has peaked, and cases are now falling"
        why: "The bar holds two or three days. Half a week's cases in that time is a faster pace, not a slower one."
      - text: "The last week is incomplete"
        why: "The low bar is no evidence of a fall. Days are missing from the week, and recent cases may not have been reported yet."
        correct: true
      - text: "Nothing: delete that week's cases from the line list"
        why: "They are real cases. Keep them, and mark the week as unfinished."
  - question: "Two offices count the same cases by epidemiological week, one with CDC weeks and one with ISO weeks. Why do their tables differ?"
    options:
      - text: "They put Sundays in different weeks"
        why: "Sunday opens a CDC week and closes an ISO week. In some years the numbers of the other days differ by one as well."
        correct: true
      - text: "One counts by onset and the other by notification"
        why: "That is a separate choice. Either system can be applied to any date."
      - text: "ISO weeks always start on 1 January"
        why: "ISO weeks start on Mondays, so week 1 can begin in December."
  - question: "The contact network has 33 separate clusters. What does that show?"
    options:
      - text: "The pathogen was introduced 33 times"
        why: "One introduction gives the same picture if many links are missed."
      - text: "Each chain of transmission dies out after a few cases"
        why: "The outbreak is growing. Traced chains end where tracing, or the calendar, ends."
      - text: "Little, since every missed link splits a chain"
        why: "Fewer than half the cases have a known infector, so the clusters may be pieces of one tree."
        correct: true
  - question: "Case 25 infected three people, and most cases have no traced infectee. Is that superspreading?"
    options:
      - text: "Yes: three is many times the mean for this outbreak"
        why: "Among 166 equally infectious cases, one or two would reach three by luck."
      - text: "Not on this evidence: chance alone gives such counts"
        why: "The counts are close to a Poisson distribution, though tracing could have missed an event."
        correct: true
      - text: "No, and the data prove that there is none"
        why: "With most links untraced, finding none is not proof."
teaching:
  points:
    - "Say at the start that the outbreak is simulated, and that the line list is an extract of 106 of its 166 cases."
    - "Take a vote on beginning, middle or end with only the ISO panel showing, then reveal the CDC one."
    - "Missing data have a pattern here: no exposure window after 8 November. Let learners find it, and ask what would explain it. Then tell them: the exercise gave exposure dates to early cases only, quick and slow alike, so we take the windows as complete."
    - "End with the cut-off date on the board. Growth plus a cut-off means right truncation."
  misconceptions:
    - belief: "More cases are men, so men are at higher risk."
      response: "A risk needs a denominator. The exposed group may be mostly men, or men may be tested more."
    - belief: "Each case infects fewer than one person on average, so the outbreak is ending."
      response: "Divide the links of any finite tree by its cases and you get less than one, however fast it grew. Missed links lower the figure further."
  discussion:
    - prompt: "Why might exposure be missing, and which reason would worry you most?"
      answer: "Not knowing, forgetting, stigma, severe illness and an overstretched team. The worst for us are those tied to the delay itself, such as forgetting distant contacts."
    - prompt: "What would you do with a case who names two possible infectors?"
      answer: "Record both, with the dates of contact. Analyse the unambiguous pairs first, then each alternative. Choosing whichever gives the most plausible interval builds your expectation into the result."
slides:
  - title: "Who is falling ill?"
    points:
      - "A simulated outbreak; an extract of 106 of its 166 cases"
      - "Adults only; every recorded route is skin-to-skin contact"
    figure: age-and-sex
  - title: "What is missing has a pattern"
    points:
      - "35 exposure windows, none with onset after 8 November"
    figure: missing-windows
  - title: "Beginning, middle or end?"
    figure: daily-curve
  - title: "The same cases in two calendars"
    points:
      - "Name the system, and mark the unfinished week"
    figure: weekly-curve
  - title: "Who infected whom"
    points:
      - "72 pairs in 33 clusters; these are the three largest"
    figure: largest-clusters
  - title: "No sign of superspreading"
    points:
      - "The counts are what chance alone would give"
    figure: offspring
  - title: "Where we are"
    points:
      - "Still growing, and doubling about every two weeks"
      - "Naive delays are likely to be too short"
      - "Cut-off: 30 November 2023"
