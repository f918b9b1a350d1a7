quiz:
  - question: "Three families have AICs of 90.56, 90.67 and 90.88. What follows?"
    options:
      - text: "The first is the true family"
        why: "Differences this small are noise. With 18 cases, AIC picked the true family only about half the time."
      - text: "The family cannot affect the advice"
        why: "They agree where there are data. Their 99th percentiles differ by almost two days, and the upper limits by almost four."
      - text: "These data cannot choose among them"
        why: "Choose on outside grounds, and report what the alternatives would give."
        correct: true
  - question: "Why does the Wald interval for the spread fall short with 18 cases?"
    options:
      - text: "It takes the log-likelihood for a parabola"
        why: "The real hill falls slowly towards large spreads, and Wald cuts that side off too early."
        correct: true
      - text: "It is built around a different estimate of the spread"
        why: "Wald and profile intervals start from the same MLE."
      - text: "It ignores the prior on the spread"
        why: "So does the profile interval, which does much better."
  - question: "A paper gives a 95% CI for a gamma's shape and another for its rate. Can you draw a confidence band for the curve?"
    options:
      - text: "Yes, between the curve at both lower limits and the curve at both upper limits"
        why: "Those two curves cross, and the shading shrinks to nothing where they do."
      - text: "Not without knowing how the two parameters vary together"
        why: "A band needs their joint distribution. For HFRS their correlation is above 0.99."
        correct: true
      - text: "Yes, by drawing each parameter independently from its interval"
        why: "A large shape with a small rate gives a mean that the data rule out, so the band would be far too wide."
  - question: "The Weibull gives the narrowest interval for the 99th percentile. Why?"
    options:
      - text: "It fits the longest delays better"
        why: "Its AIC is practically the same as the others'."
      - text: "It has fewer parameters to estimate"
        why: "All three families have two."
      - text: "It assumes that the tail ends quickly"
        why: "The precision comes from the assumption. No case was seen that far out."
        correct: true
teaching:
  points:
    - "Have the group predict which of the three trial curves will score worst before running the cell."
    - "Stay on the map until everyone sees the cliff towards small spreads and the slope towards large ones. It explains Wald's failure here, and the posterior's skew in chapter 8."
    - "A tie in AIC is a finding, and belongs in the report."
    - "If time is short, skip the two simulations and read their tables aloud."
  misconceptions:
    - belief: "The likelihood is the probability that the parameters are right."
      response: "It scores how well they would explain the data. Only its ratios mean anything; a probability for the parameters needs a prior."
    - belief: "The longest case was 27 days, so 27 days of follow-up are enough."
      response: "Whatever the family, a new case has about one chance in 19 of outlasting the previous 18."
    - belief: "A wide interval for a parameter means a useless fit."
      response: "The gamma's shape runs from 22 to 106 while its mean is known to within a day and a half. Judge a fit in days."
  discussion:
    - prompt: "Why might these visitors be unlike the patients in your hospital?"
      answer: "They shared one source, one route and perhaps a similar dose. Community cases vary in all three, so their delays may be more spread out. No interval in the chapter covers that."
    - prompt: "When would the family with the longest tail not be the cautious choice?"
      answer: "When the short end matters, as in deciding how soon to start watching or which recent exposures to rule out. The Weibull allows the earliest onsets here."
slides:
  - title: "One visit, 18 cases"
    figure: visitors
    points:
      - "HFRS after a laboratory visit on 24 October 1961"
      - "How long should the exposed be watched?"
  - title: "The likelihood is a hill"
    figure: likelihood-surface
    points:
      - "The summit is the estimate"
      - "Small spreads are ruled out more firmly than large ones"
  - title: "Wald assumes; the profile looks"
    figure: profile-and-wald
    points:
      - "In simulation, Wald covers 88.9% and the profile 93.5%"
      - "Wald's misses understate the spread"
  - title: "A band needs joint draws"
    figure: density-bands
    points:
      - "Paired limits pinch where the curves cross"
  - title: "A tie in AIC, a difference in the tail"
    figure: family-tails
    points:
      - "99th percentile: 28.7 days by the lognormal, 26.9 by the Weibull"
  - title: "Eighteen cases cannot choose"
    points:
      - "Keep the lognormal: Sartwell's evidence, and the longest tail"
      - "Report the alternative"
      - "For a limit of 1%: 30 days of follow-up, with a cautious length of 34"
