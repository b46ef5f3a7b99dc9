import { createRoot } from "@react-three/fiber";
import { setConsoleFunction, WebGLRenderer } from "three";
import { createStore, type StoreApi } from "zustand";
import { Scene, type Subject } from "./Scene.tsx";

export interface WebglView {
  draw(subject: Subject): void;
  dispose(): void;
}

/** Fiber's own <Canvas> would pull all of three into the bundle. Frames are drawn on demand only. */
export async function mountWebgl(canvas: HTMLCanvasElement, context: WebGL2RenderingContext): Promise<WebglView> {
  // Fiber makes a Clock, which three has deprecated; a user can do nothing about that.
  setConsoleFunction(
    (level, message, ...rest) => message.startsWith("THREE.Clock") || console[level](message, ...rest),
  );
  const root = createRoot(canvas);
  const gl = new WebGLRenderer({ canvas, context, alpha: true });
  await root.configure({ gl, frameloop: "demand", dpr: [1, 2], size: { width: 1, height: 1, top: 0, left: 0 } });
  const store = root.render(null);
  let source: StoreApi<Subject> | undefined;
  return {
    draw(subject) {
      const { width, height } = subject.drawing;
      const { size, setSize } = store.getState();
      if (size.width !== width || size.height !== height) setSize(width, height, 0, 0);
      if (source) return source.setState(subject, true);
      source = createStore(() => subject);
      root.render(<Scene source={source} />);
    },
    dispose: () => root.unmount(),
  };
}
