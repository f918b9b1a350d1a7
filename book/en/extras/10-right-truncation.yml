quiz:
  - question: In a growing outbreak, the naive mean incubation period has stayed at 8 days for a month. What does that show?
    options:
      - text: That the estimate has reached the true mean.
        why: It has converged, but on a biased value. More cases narrow the interval and leave the bias.
      - text: Little, since steady growth gives a steady bias.
        why: The same share of long delays is unfinished every week, so the mean stays short by the same amount.
        correct: true
      - text: That the true mean must be below 8 days.
        why: The delays that are missing are the long ones, so the truth is above the naive mean.
  - question: Two cases each had an incubation period of 3 days. One was exposed 4 days before the cut-off, the other 40. Which is the stronger evidence that delays are short?
    options:
      - text: The recent one.
        why: It could not have been in the data with a long delay, so its short one says little.
      - text: Both count the same.
        why: That is what a fit without the cut-off assumes, and why it comes out short.
      - text: The old one.
        why: It could have shown almost any delay, and showed a short one.
        correct: true
  - question: You export the data on the 20th. Onsets are completely reported through the 12th, and patchily after. What is `observed_until`?
    options:
      - text: The 12th.
        why: The model assumes that an onset up to the cut-off would have been recorded. Later cases are set aside and counted.
        correct: true
      - text: The 20th.
        why: The model would read the unreported onsets as onsets that never happened, and shorten the delay.
      - text: The latest onset in the file.
        why: One promptly reported case does not make the days before it complete.
  - question: Of 200 quarantined contacts, 15 have fallen ill. How should the other 185 enter a fit of the incubation period?
    options:
      - text: As cases that are right-censored at the cut-off.
        why: That assumes that all 185 are infected and will fall ill. Most are not, and the delay would come out far too long.
      - text: With today as their date of onset.
        why: That invents 185 onsets, most of them in people who will never be ill.
      - text: They stay out, and the 15 get a cut-off.
        why: You cannot tell which of them are infected, so the unfinished delays cannot be listed. That is truncation.
        correct: true
  - question: A fit warns that it is too early to know. What should you do?
    options:
      - text: Remove the cut-off, so that the interval narrows.
        why: The warning goes and the ignorance stays. You get a precise figure that is too short.
      - text: Rely on outside evidence for now, and fit again later.
        why: Only longer follow-up can show where the distribution turns down.
        correct: true
      - text: Try families until one gives no warning.
        why: The answer would then come from that family's tail, which nobody has observed.
teaching:
  points:
    - Stay on the missing corner until someone says that the height of the line is known for every case. The formula follows from that.
    - Work the example at the board in its three steps. Learners who can explain the division can skip the closed form.
    - Before showing the replay, ask the room to sketch the naive mean over time. It is natural to draw it approaching the truth.
    - Do not cut exercise 10.2. A wrong cut-off undoes most of the correction, and does not always raise a warning.
  misconceptions:
    - belief: With enough cases the bias goes away.
      response: In the replay the naive mean is as wrong with 1,275 cases as with 68. It recovers only once growth has stopped and the delays have had time to end.
    - belief: Truncation and censoring are two names for unfinished delays.
      response: Ask for the names of those still waiting. If someone can produce the list, it is censoring.
    - belief: The corrected fit is worse, since its interval is wider.
      response: Show the two likelihoods. The narrow one excludes the truth, because it counts recent cases as if they could have had any delay.
  discussion:
    - prompt: In your own surveillance system, how would you find the date through which onsets are complete?
      answer: Estimate the delay from onset to notification, itself with a cut-off, and step back from the export by a high percentile of it. Or compare two old exports to see how far back the counts changed. Then check that an earlier cut-off gives a similar estimate.
    - prompt: It is too early to know, and the quarantine order must be signed today. What do you advise?
      answer: A cautious length from related pathogens, no shorter than the longest incubation already seen, announced as provisional and with a date for review. Keep following contacts after release, since their late onsets are the data that you lack.
slides:
  - title: A line list holds only finished delays
    points:
      - Recent infections can appear only if they were quick.
      - In growth, most infections are recent.
    figure: missing-corner
  - title: Average, subtract, divide
    points:
      - Average over the primary window.
      - Subtract across the secondary window.
      - Divide by the chance of being seen.
    figure: f-star
  - title: The cut-off moves the likelihood, and widens it
    figure: two-likelihoods
  - title: A stable estimate can be wrong
    points:
      - Steady growth gives a steady bias.
      - More cases only narrow the wrong interval.
    figure: replay
  - title: Truncated or censored?
    points:
      - If you can list who is still waiting, they are censored.
      - If they are simply absent, the data are truncated.
      - Contacts who may not be infected are not censored cases.
  - title: Can today's estimate be trusted?
    points:
      - Is the cut-off the last day with complete data?
      - Is it free of the warning that it is too early?
      - Do the families that fit agree on the decision?
      - Does the decision hold across the interval?
