import { lazy, Suspense } from "react";
import { useRunStore } from "../state/run.ts";
import { useDoc } from "../state/store.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { NewtonView } from "../views/newton/NewtonView.tsx";

const ProjectionView = lazy(() => import("../views/projection/ProjectionView.tsx"));
const ComplementarityView = lazy(() => import("../views/complementarity/ComplementarityView.tsx"));
const LargeView = lazy(() => import("../views/large/LargeView.tsx"));

/** This flips twice in every move of a drag, which is not worth two renders. */
function markBusy(element: HTMLElement | null): () => void {
  const mark = ({ busy, snapping } = useRunStore.getState()) => {
    const value = String(busy || snapping);
    if (element?.getAttribute("aria-busy") !== value) element?.setAttribute("aria-busy", value);
  };
  mark();
  return useRunStore.subscribe(mark);
}

export function Views() {
  const view = useDoc((doc) => doc.view);
  const large = useRunStore((state) => state.large);
  const View =
    view === "projection" ? ProjectionView : large ? LargeView : view === "newton" ? NewtonView : ComplementarityView;
  return (
    <div className="views" id="view" role="tabpanel" ref={markBusy} aria-labelledby={`tab-${view}`}>
      <Boundary>
        <Suspense>
          <View />
        </Suspense>
      </Boundary>
    </div>
  );
}
