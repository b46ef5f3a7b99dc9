const PATHS = {
  close: "M4 4l8 8M12 4l-8 8",
  previous: "M10 3.5 5.5 8l4.5 4.5",
  next: "M6 3.5 10.5 8 6 12.5",
  up: "M3.5 10 8 5.5l4.5 4.5",
  down: "M3.5 6 8 10.5 12.5 6",
  play: "M5 3.2v9.6L12.6 8zM6.4 5.6v4.8L10 8zM7.5 7.5v1",
  pause: "M5 3.5v9M6 3.5v9M10 3.5v9M11 3.5v9",
  undo: "M5.5 3 2.5 6l3 3M2.5 6h7.2a3.5 3.5 0 0 1 0 7H7",
  redo: "m10.5 3 3 3-3 3M13.5 6H6.3a3.5 3.5 0 0 0 0 7H9",
  theme: "M13.5 9.6A5.8 5.8 0 0 1 6.4 2.5a5.8 5.8 0 1 0 7.1 7.1z",
  help: "M5.6 5.8a2.4 2.4 0 1 1 3.5 2.2C8.4 8.4 8 8.8 8 9.7M8 12.4v.1",
  folder: "M2 4.5a1 1 0 0 1 1-1h3l1.5 1.8H13a1 1 0 0 1 1 1v5.2a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1z",
  check: "m3 8.5 3.2 3.2L13 4.8",
};

export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg className="icon-shape" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
