import { lazy, memo, Suspense } from "react";
import { useRunStore } from "../state/run.ts";
import { useDoc } from "../state/store.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { NewtonView } from "../views/newton/NewtonView.tsx";

const ProjectionView = lazy(() => import("../views/projection/ProjectionView.tsx"));
const ComplementarityView = lazy(() => import("../views/complementarity/ComplementarityView.tsx"));
const LargeView = lazy(() => import("../views/large/LargeView.tsx"));

/** Apart from `Views`, which renders twice for every move of a drag. */
const CurrentView = memo(function CurrentView() {
  const view = useDoc((doc) => doc.view);
  const large = useRunStore((state) => state.large);
  const View =
    view === "projection" ? ProjectionView : large ? LargeView : view === "newton" ? NewtonView : ComplementarityView;
  return (
    <Boundary>
      <Suspense>
        <View />
      </Suspense>
    </Boundary>
  );
});

export function Views() {
  const view = useDoc((doc) => doc.view);
  const busy = useRunStore((state) => state.busy || state.snapping);
  return (
    <div className="views" id="view" role="tabpanel" aria-busy={busy} aria-labelledby={`tab-${view}`}>
      <CurrentView />
    </div>
  );
}
