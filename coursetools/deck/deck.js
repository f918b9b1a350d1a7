// Shows one slide at a time. Without this script, on a phone or on paper, they follow one another.
(() => {
  "use strict";

  const slides = [...document.querySelectorAll(".slide")];
  const twins = document.querySelectorAll("nav [hreflang]");
  const oneAtATime = matchMedia("screen and (min-width: 641px)");
  let current = 0;

  function show(index) {
    current = Math.max(0, Math.min(slides.length - 1, index));
    slides.forEach((slide, at) => slide.classList.toggle("current", at === current));
    document.body.style.setProperty("--progress", `${(100 * current) / (slides.length - 1)}%`);
    for (const twin of twins) twin.hash = slides[current].id;
  }

  function go(index) {
    show(index);
    history.replaceState(null, "", `#${slides[current].id}`);
  }

  const followAddress = () => show(slides.indexOf(document.getElementById(location.hash.slice(1))?.closest(".slide")));
  const next = () => go(current + 1);
  const previous = () => go(current - 1);
  const fullScreen = () =>
    document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen?.();

  const keys = {
    ArrowRight: next,
    ArrowDown: next,
    PageDown: next,
    " ": (event) => (event.shiftKey ? previous() : next()),
    ArrowLeft: previous,
    ArrowUp: previous,
    PageUp: previous,
    Home: () => go(0),
    End: () => go(slides.length - 1),
    f: fullScreen,
    F: fullScreen,
  };

  addEventListener("keydown", (event) => {
    const forBrowser = event.ctrlKey || event.metaKey || event.altKey || !oneAtATime.matches;
    const forButton = event.key === " " && event.target.matches("button");
    if (forBrowser || forButton || !keys[event.key]) return;
    event.preventDefault();
    keys[event.key](event);
  });
  addEventListener("hashchange", followAddress);
  document.querySelector(".next").addEventListener("click", next);
  document.querySelector(".previous").addEventListener("click", previous);
  document.querySelector(".full").addEventListener("click", fullScreen);
  document.documentElement.classList.add("live");
  followAddress();
})();
