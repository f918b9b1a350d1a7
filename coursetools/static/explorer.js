// Joins each explorer's controls to its model, its charts and its read-out.
document.addEventListener("DOMContentLoaded", () => {
  "use strict";

  const models = window.courseModels;
  const { range } = models;
  const fill = (text, values) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
  const fixed = (value, digits) => value.toFixed(digits).replace(/^-(?=[0.]*$)/, "").replace("-", "−");
  const along = (low, high, of) => range(301).map((n) => low + ((high - low) * n) / 300).map((x) => [x, of(x)]);

  // Rounding must not turn "few" into "none", nor "most" into "all".
  function percent(share) {
    if (share < 0.001) return "< 0.1%";
    return share > 0.999 ? "> 99.9%" : `${fixed(100 * share, 1)}%`;
  }

  // The index at which these shares have added up to `level`.
  function reach(shares, level) {
    let total = 0;
    return shares.findIndex((share) => (total += share) >= level);
  }

  // Each view draws its charts, and returns its three figures and a sentence.
  const views = {
    windows(values, { say, days, chart }) {
      const { mean, sd, primary, secondary } = values;
      const model = models.windows(values);
      const bars = model.shares.map((share, index) => [model.days[index], (100 * share) / secondary]);
      const low = Math.min(0, model.days[reach(model.shares, 0.0005)] - secondary / 2);
      const high = Math.max(5, model.days[reach(model.shares, 0.995)] + 1.5 * secondary);
      const density = models.gammaDensity(mean, sd);
      const curve = along(high / 1000, high, (day) => 100 * density(day));
      // With an SD above the mean the density has no peak, and runs off the top.
      const tallest = Math.max(...[...bars, ...curve.slice(sd > mean ? 10 : 0)].map(([, height]) => height));
      const plot = chart(0, {
        x: { range: [low, high], label: say.x },
        y: { range: [0, 1.08 * tallest], label: say.y, suffix: "%" },
        description: say.chart,
        legend: { truth: say.curve, bar: say.bars },
      });
      plot.bars("bar", bars, secondary);
      plot.line("truth", curve);
      const change = model.recordedSd / sd - 1;
      const effect = Math.abs(change) < 0.01 ? say.same : change > 0 ? say.wider : say.narrower;
      return {
        figures: [days(model.recordedSd, 2), days(model.recordedMean, 2), percent(model.notPositive)],
        reading: fill(say.reading, {
          mean: days(mean),
          sd: days(sd),
          ratio: fixed(Math.max(primary, secondary) / sd, 2),
          effect: fill(effect, { change: `${fixed(100 * Math.abs(change), 0)}%` }),
        }),
      };
    },

    truncation(values, { say, days, chart, form }) {
      const { mean, growth, cutoff } = values;
      const model = models.truncation(values);
      const bars = (shares) => shares.map((share, delay) => [delay, 100 * share]);
      const delays = chart(0, {
        x: { range: [-0.5, reach(model.shares, 0.995) + 1.5], label: say.x },
        y: { range: [0, 108 * Math.max(...model.shares)], label: say.y, suffix: "%" },
        description: say.chart,
        legend: { seen: say.seen, unseen: say.unseen },
      });
      delays.bars("unseen", bars(model.shares), 1);
      delays.bars("seen", bars(model.seen), 1);

      const [first, last] = ["min", "max"].map((end) => Number(form.elements.cutoff[end]));
      const waiting = chart(1, {
        x: { range: [0, last], label: say.wait_x },
        y: { range: [0, 1.15 * mean], label: say.wait_y },
        description: say.wait_chart,
        legend: { naive: say.naive, level: say.mean },
      });
      waiting.line("level", [[0, mean], [last, mean]]);
      waiting.line("naive", range(last + 1).slice(first).map((day) => [day, model.naiveAt(day)]));
      waiting.dot("marker", [cutoff, model.naive]);

      const trend = growth > 0 ? say.doubles : growth < 0 ? say.halves : say.steady;
      return {
        figures: [days(model.naive, 1), days(mean - model.naive, 1), percent(model.seenShare)],
        reading: fill(say.reading, {
          trend: fill(trend, { time: days(Math.LN2 / Math.abs(growth), 1) }),
          mean: days(mean),
          naive: days(model.naive, 1),
          later: days(model.later, 1),
          outlook: fill(growth > 0 ? say.stuck : say.recovers, { limit: days(model.limit, 1) }),
        }),
      };
    },

    quarantine(values, { say, days, chart, form, curves }) {
      const model = models.quarantine({ ...values, curves });
      const byDay = (shares) => shares.map((share, day) => [day, 100 * share]);
      const longest = Number(form.querySelector("[name=length]").max);
      const plot = chart(0, {
        x: { range: [0, longest], label: say.x },
        y: { range: [0, Math.min(100, Math.max(30, 110 * model.missed))], label: say.y, suffix: "%" },
        description: say.chart,
        legend: { curve: say.curve, naive: say.upper, level: say.target },
      });
      plot.line("span", [[0, 0], [0, 100], [values.length, 100], [values.length, 0]]);
      plot.line("level", [[0, values.limit], [longest, values.limit]]);
      plot.line("naive", byDay(curves[values.family].upper));
      plot.line("curve", byDay(curves[values.family].expected));
      plot.dot("marker", [values.length, 100 * model.missed]);
      const people = (share) => (50 * share < 0.05 ? "< 0.1" : fixed(50 * share, 1));
      const atHome = (1000 * values.length).toLocaleString(document.documentElement.lang).replace(/\D/, say.thousands);
      return {
        figures: [percent(model.missed), days(model.needed), days(model.cautious)],
        reading: fill(say.reading, {
          length: days(values.length),
          at_home: atHome,
          missed: people(model.missed),
          gain: people(model.weekMore),
        }),
      };
    },
  };

  function start(explorer) {
    const say = JSON.parse(explorer.dataset.say);
    const curves = JSON.parse(explorer.dataset.curves);
    const form = explorer.querySelector("form");
    const controls = [...form.querySelectorAll("input, select")];
    const charts = form.querySelector(".explorer-charts");
    const presets = [...form.querySelectorAll("[data-preset]")];
    const count = explorer.dataset.explorer === "truncation" ? 2 : 1;
    charts.append(...range(count).map(() => document.createElement("div")));

    function days(value, digits) {
      const number = digits === undefined ? String(value) : fixed(value, digits);
      return `${number} ${number === "1" ? say.day : say.days}`;
    }

    function update() {
      const values = Object.fromEntries(controls.map((c) => [c.name, c.type === "range" ? Number(c.value) : c.value]));
      for (const slider of form.querySelectorAll("input")) {
        const value = values[slider.name];
        const units = { days: days(value), percent: `${value}%`, per_day: `${fixed(value, 2)} ${say.per_day}` };
        const text = units[slider.dataset.unit];
        slider.setAttribute("aria-valuetext", text);
        slider.previousElementSibling.textContent = text;
      }
      for (const button of presets) {
        const preset = Object.entries(JSON.parse(button.dataset.preset));
        button.setAttribute("aria-pressed", preset.every(([name, value]) => values[name] === value));
      }
      const chart = (index, options) => window.courseChart(charts.children[index], options);
      const { figures, reading } = views[explorer.dataset.explorer](values, { say, days, chart, form, curves });
      form.querySelectorAll("dd").forEach((cell, index) => (cell.textContent = figures[index]));
      const status = form.querySelector(".explorer-reading");
      if (status.textContent !== reading) status.textContent = reading;
    }

    for (const button of presets) {
      button.addEventListener("click", () => {
        const preset = JSON.parse(button.dataset.preset);
        for (const control of controls) control.value = preset[control.name] ?? control.value;
        update();
      });
    }
    form.addEventListener("input", update);
    form.addEventListener("submit", (event) => event.preventDefault());
    // The theme turns the page on an arrow key.
    form.addEventListener("keydown", (event) => event.key.startsWith("Arrow") && event.stopPropagation());
    explorer.querySelector(".explorer-off").remove();
    form.hidden = false;
    update();

    let width = charts.clientWidth;
    new ResizeObserver(() => {
      if (charts.clientWidth !== width) requestAnimationFrame(update);
      width = charts.clientWidth;
    }).observe(charts);
  }

  document.querySelectorAll(".explorer").forEach(start);
});
