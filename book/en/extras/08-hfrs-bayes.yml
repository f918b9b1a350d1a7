quiz:
  - question: "A fit passes all six sampler diagnostics. What have you learned?"
    options:
      - text: "That the model is a good description of the data"
        why: "That takes a posterior predictive check."
      - text: "That the draws seem to represent the posterior"
        why: "Diagnostics judge the computation, and nothing else."
        correct: true
      - text: "That the prior had little effect on the result"
        why: "A sampler can explore a posterior perfectly after a prior has ruined it."
  - question: "A paper gives a lognormal with meanlog 3.06, and calls exp(3.06) the mean incubation period. What is it?"
    options:
      - text: "The median delay"
        why: "The mean is larger by a factor of exp(sdlog² / 2)."
        correct: true
      - text: "The mean delay"
        why: "meanlog is the mean of the logarithms, and exponentials do not preserve means."
      - text: "The commonest delay"
        why: "The peak of a lognormal comes earlier still."
  - question: "Under default priors a gamma has an SD of 8 days. The MLE says 2.7. What should you do first?"
    options:
      - text: "Take more draws until the two agree"
        why: "They would describe the same posterior more precisely."
      - text: "Report 8, since wider is safer"
        why: "It would add over nine days to the 95th percentile, for a reason that has nothing to do with the disease."
      - text: "See which means and SDs the prior allows"
        why: "A prior that keeps the shape small forbids a delay that is both long and tight. Then refit with a prior in days."
        correct: true
  - question: "Which of these can reveal that the model does not fit?"
    options:
      - text: "The width of the 95% band around the density"
        why: "With enough cases a wrong model has a narrow band too."
      - text: "Data sets simulated from the fit"
        why: "Set them beside the real data. That is how the tower of eight cases showed up."
        correct: true
      - text: "A comparison of NUTS with the grid"
        why: "They compute the same posterior, whether the model is good or bad."
teaching:
  points:
    - "Start the first model compiling before you explain it."
    - "Ask each learner for a range for the mean of a disease that they know, first in days and then as meanlog. The second silence makes the case for priors in days."
    - "Let the group vote on the line-up before you name the real panel."
    - "Keep three questions apart: did the sampler work, is the prior sensible, and does the model fit?"
  misconceptions:
    - belief: "Default priors are neutral."
      response: "A default is someone's guess about typical data. EpiNow2's gamma suits short, variable delays, and triples the SD of HFRS."
    - belief: "95% of patients fall ill within the credible interval of the mean."
      response: "That interval is about the mean, and shrinks as cases accumulate. Patients are described by percentiles, which do not."
    - belief: "A failed predictive check means that the estimate must be thrown away."
      response: "Ask whether the feature that failed bears on the decision. Report it, and test its effect, as exercise 9.3 does."
  discussion:
    - prompt: "May you centre a prior on 21 days after seeing that the data's mean is 21.6?"
      answer: "A prior should come from other evidence, or the data are counted twice. This one is so wide that its centre hardly matters: moving it to 14 changes the mean by about a tenth of a day."
    - prompt: "What, besides chance, could put eight onsets on one date?"
      answer: "Rounded recall, a day of active case finding, consultation recorded as onset, or a distribution more peaked than the lognormal. The original records could tell these apart; 18 numbers cannot."
slides:
  - title: "First, did the sampler work?"
    figure: v2-traces
    points:
      - "No drift, no sticking, no chain apart"
  - title: "The summit and the whole hill"
    figure: posterior-and-mle
    points:
      - "The posterior allows a larger spread than the MLE"
      - "exp(μ) is the median, not the mean"
  - title: "Ask a prior for its patients"
    figure: prior-predictive
    points:
      - "A vague prior on the log scale allows seconds and millennia"
      - "A prior in days can be discussed"
  - title: "A default can fight the data"
    figure: prior-conflict
    points:
      - "The 95th percentile moves from under 27 days to 36"
      - "Sampler diagnostics cannot see it"
  - title: "Which data are real?"
    figure: line-up
    points:
      - "Seven were simulated from the fit"
  - title: "The tail passes; the ties do not"
    figure: replicated-statistics
    points:
      - "Report the misfit, and ask whether it changes the decision"
  - title: "What to report"
    points:
      - "Mean 21.6 days (20.3 to 23.2); SD 2.9 (2.1 to 4.4)"
      - "95th percentile 26.7 days (24.7 to 30.5)"
      - "The cases, family, priors, checks and limits"
      - "The advice: 31 days of follow-up for a limit of 1%, with a cautious length of 35"
