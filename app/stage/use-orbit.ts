import {
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type RefObject,
  useEffect,
  useEffectEvent,
  useRef,
} from "react";
import { gap, type Vec2 } from "../figure/vector.ts";
import type { Camera, Lens } from "../render/lens.ts";
import { ZOOM } from "../state/document.ts";
import { useInterface } from "../state/interface.ts";

const DEGREES_PER_PIXEL = 0.35;
const ZOOM_PER_WHEEL_PIXEL = 0.0015;
/** A press that strays less than this is a tap. */
const TAP_PIXELS = 5;

interface OrbitOptions {
  lens: Lens;
  /** A flat picture pans where another would turn. */
  flat: boolean;
  onCamera(change: (camera: Camera) => Partial<Camera>): void;
  onHover(pixel: Vec2 | null): void;
  onTap(pixel: Vec2): void;
}

/** Drag turns; Shift, the right button or two fingers pan; the wheel or a pinch zooms about the pointer. */
export function useOrbit(
  element: RefObject<HTMLElement | null>,
  { lens, flat, onCamera, onHover, onTap }: OrbitOptions,
) {
  const pointers = useRef(new Map<number, Vec2>());
  const moved = useRef(false);
  const side = Math.min(lens.width, lens.height);
  const pixelOf = ({ clientX, clientY }: { clientX: number; clientY: number }): Vec2 => {
    const { left = 0, top = 0 } = element.current?.getBoundingClientRect() ?? {};
    return [clientX - left, clientY - top];
  };
  /** Scales the picture by `factor` about the pixel `from`, which then moves to `to`. */
  const slide = (from: Vec2, to: Vec2, factor: number) =>
    onCamera(({ zoom, pan }) => {
      const next = Math.max(ZOOM.min, Math.min(ZOOM.max, zoom * factor));
      const moveBy = (i: number, middle: number) =>
        (to[i] - middle + (pan[i] * side + middle - from[i]) * (next / zoom)) / side;
      return { zoom: next, pan: [moveBy(0, lens.width / 2), moveBy(1, lens.height / 2)] };
    });
  const turn = (dx: number, dy: number) =>
    onCamera(({ angles }) => {
      const [yaw, pitch] = angles ?? lens.angles;
      return {
        angles: [(yaw + dx * DEGREES_PER_PIXEL) % 360, Math.max(-90, Math.min(90, pitch + dy * DEGREES_PER_PIXEL))],
      };
    });

  const onWheel = useEffectEvent((event: WheelEvent) => {
    // Where the page or its host scrolls, the plain wheel is theirs.
    const scrolls = useInterface.getState().page.embed || document.documentElement.scrollHeight > innerHeight + 1;
    if (scrolls && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 16 : 1);
    slide(pixelOf(event), pixelOf(event), Math.exp(-pixels * ZOOM_PER_WHEEL_PIXEL));
  });
  useEffect(() => {
    const listening = new AbortController();
    element.current?.addEventListener("wheel", (event) => onWheel(event), { passive: false, signal: listening.signal });
    return () => listening.abort();
  }, [element]);

  return {
    onPointerDown(event: PointerEvent<HTMLElement>) {
      event.currentTarget.setPointerCapture(event.pointerId);
      moved.current = pointers.current.size > 0;
      pointers.current.set(event.pointerId, pixelOf(event));
    },
    onPointerMove(event: PointerEvent) {
      const from = pointers.current.get(event.pointerId);
      const to = pixelOf(event);
      if (!from) return onHover(to);
      if (!moved.current && gap(from, to) < TAP_PIXELS) return;
      moved.current = true;
      pointers.current.set(event.pointerId, to);
      const other = [...pointers.current].find(([id]) => id !== event.pointerId)?.[1];
      if (other) {
        const midway = (p: Vec2): Vec2 => [(p[0] + other[0]) / 2, (p[1] + other[1]) / 2];
        slide(midway(from), midway(to), gap(to, other) / gap(from, other) || 1);
      } else if (flat || event.shiftKey || event.buttons > 1) slide(from, to, 1);
      else turn(to[0] - from[0], to[1] - from[1]);
    },
    onPointerUp(event: PointerEvent) {
      if (pointers.current.delete(event.pointerId) && !moved.current && event.button === 0) onTap(pixelOf(event));
    },
    onPointerCancel: (event: PointerEvent) => void pointers.current.delete(event.pointerId),
    onPointerLeave: () => onHover(null),
    onContextMenu: (event: MouseEvent) => event.preventDefault(),
    onKeyDown(event: KeyboardEvent) {
      const middle: Vec2 = [lens.width / 2, lens.height / 2];
      const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
      const factor = { "+": 1.25, "=": 1.25, "-": 0.8 }[event.key];
      if (!(way || factor) || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      event.stopPropagation();
      const [dx, dy] = (way ?? [0, 0]).map((sign) => 20 * sign);
      if (factor || flat || event.shiftKey) slide(middle, [middle[0] + dx, middle[1] + dy], factor ?? 1);
      else turn(dx, dy);
    },
    // A click does not focus the picture, so the arrow keys go on stepping through the run.
    onMouseDown(event: MouseEvent) {
      if (event.target !== event.currentTarget) return;
      event.preventDefault();
      (document.activeElement as HTMLElement | null)?.blur();
    },
  };
}
