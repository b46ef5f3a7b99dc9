import { createRoot, flushSync } from "@react-three/fiber";
import { setConsoleFunction, WebGLRenderer } from "three";
import { Scene, type SceneProps } from "./Scene.tsx";

export interface WebglView {
  draw(props: SceneProps): void;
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
  return {
    draw(props) {
      const { width, height } = props.drawing;
      const { size, setSize } = store.getState();
      if (size.width !== width || size.height !== height) setSize(width, height, 0, 0);
      flushSync(() => root.render(<Scene {...props} />));
    },
    dispose: () => root.unmount(),
  };
}
