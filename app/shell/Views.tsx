import { lazy, Suspense } from "react";
import { useRunStore } from "../state/run.ts";
import { useDoc } from "../state/store.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { NewtonView } from "../views/newton/NewtonView.tsx";

const ProjectionView = lazy(() => import("../views/projection/ProjectionView.tsx"));
const ComplementarityView = lazy(() => import("../views/complementarity/ComplementarityView.tsx"));
const LargeView = lazy(() => import("../views/large/LargeView.tsx"));

export function Views() {
  const view = useDoc((doc) => doc.view);
  const large = useRunStore((state) => state.large);
  const busy = useRunStore((state) => state.busy || state.snapping);
  const View =
    view === "projection" ? ProjectionView : large ? LargeView : view === "newton" ? NewtonView : ComplementarityView;
  return (
    <div className="views" id="view" role="tabpanel" aria-busy={busy} aria-labelledby={`tab-${view}`}>
      <Boundary>
        <Suspense>
          <View />
        </Suspense>
      </Boundary>
    </div>
  );
}
