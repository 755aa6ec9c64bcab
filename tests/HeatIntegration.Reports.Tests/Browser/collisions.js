// Lists labels that overlap each other or leave their picture and, in grid diagrams, labels and circles that a line runs through.
() => {
  const found = [];
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const holds = (a, b) => a.left <= b.left + 0.5 && a.right >= b.right - 0.5 && a.top <= b.top + 0.5 && a.bottom >= b.bottom - 0.5;
  const crosses = ([from, to], box) => {
    let [enter, leave] = [0, 1];
    for (const [start, run, low, high] of [[from.x, to.x - from.x, box.left, box.right], [from.y, to.y - from.y, box.top, box.bottom]]) {
      const [first, second] = [(low - start) / run, (high - start) / run];
      [enter, leave] = [Math.max(enter, Math.min(first, second)), Math.min(leave, Math.max(first, second))];
    }
    return enter < leave;
  };

  for (const svg of document.querySelectorAll(':not(.names) > svg')) {
    // At any other size the browser rounds the boxes of text.
    svg.style.cssText = `max-width: none; max-height: none; width: ${svg.getAttribute('width')}px`;
  }

  for (const svg of document.querySelectorAll(':not(.names) > svg')) {
    const report = fault => found.push(`${svg.getAttribute('aria-label')}: ${fault}`);
    const frame = svg.getBoundingClientRect();
    if (frame.width === 0) report('is hidden');
    const labels = [...svg.querySelectorAll('text')].map(text => ({ name: text.textContent, box: text.getBoundingClientRect() }));
    labels.forEach((label, index) => {
      if (!holds(frame, label.box)) report(`'${label.name}' is clipped`);
      labels.slice(0, index).filter(other => overlap(label.box, other.box)).forEach(other => report(`'${label.name}' overlaps '${other.name}'`));
    });

    const circles = [...svg.querySelectorAll('[data-unit] circle')].map(circle => ({ unit: circle.parentNode, box: circle.getBoundingClientRect() }));
    if (circles.length === 0) continue;
    const lines = [...svg.querySelectorAll('polyline')].flatMap(line => {
      const points = [...line.points].map(point => point.matrixTransform(line.getScreenCTM()));
      return points.slice(1).map((point, index) => ({ unit: line.parentNode, ends: [points[index], point] }));
    });
    for (const label of labels.filter(label => !circles.some(circle => holds(circle.box, label.box)))) {
      if (lines.some(line => crosses(line.ends, label.box))) report(`a line runs through '${label.name}'`);
      if (circles.some(circle => overlap(circle.box, label.box))) report(`'${label.name}' touches a circle`);
    }
    circles.forEach((circle, index) => {
      const name = circle.unit.getAttribute('aria-label');
      // The ring of a changed exchanger lies round its own circle.
      const touches = other => overlap(circle.box, other.box) && !(other.unit === circle.unit && holds(other.box, circle.box));
      if (circles.slice(0, index).some(touches)) report(`a circle touches that of ${name}`);
      if (lines.some(line => line.unit !== circle.unit && line.ends[0].y !== line.ends[1].y && crosses(line.ends, circle.box))) report(`a line runs through ${name}`);
    });
  }

  for (const card of document.querySelectorAll('.card')) {
    if (card.scrollHeight > card.clientHeight + 1) found.push(`card ${card.dataset.card} overflows`);
  }
  return found;
}
