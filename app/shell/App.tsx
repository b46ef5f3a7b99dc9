import { lazy, Suspense, useEffect, useState } from "react";
import { keepOwnWork } from "../lessons/own-work.ts";
import { useInterface } from "../state/interface.ts";
import { redo, undo } from "../state/store.ts";
import { Tooltip } from "../ui/Tooltip.tsx";
import { useShortcut } from "../ui/use-shortcut.ts";
import { Header } from "./Header.tsx";
import { NoticeBar } from "./NoticeBar.tsx";
import { Views } from "./Views.tsx";
// These lay the page out, so they must not wait for the code that is loaded on demand.
import "../present/focus.css";
import "../present/embed.css";
import "../present/present.css";
import "../lessons/lesson.css";

const Embed = lazy(() => import("../present/Embed.tsx"));
const Present = lazy(() => import("../present/Present.tsx"));
const KeySheet = lazy(() => import("../present/KeySheet.tsx"));
const LessonCard = lazy(() => import("../lessons/LessonCard.tsx"));
const LessonsDialog = lazy(() => import("../lessons/LessonsDialog.tsx"));
const BuilderBar = lazy(() => import("../lessons/BuilderBar.tsx"));

export function App() {
  const lesson = useInterface(({ page }) => page.lesson);
  const mode = useInterface(({ page }) => (page.embed ? "embed" : page.present ? "present" : null));
  const [dialog, setDialog] = useState<"lessons" | "keys" | null>(null);
  const [building, setBuilding] = useState(false);
  const close = () => setDialog(null);
  useEffect(keepOwnWork, []);
  useShortcut("?", () => setDialog("keys"));
  useShortcut("Mod+z", undo);
  useShortcut("Mod+Shift+z", redo);
  useShortcut("Mod+y", redo);
  return (
    <>
      <Header hidden={mode !== null} onOpen={setDialog} />
      <Suspense>{building && !mode && !lesson && <BuilderBar onClose={() => setBuilding(false)} />}</Suspense>
      <main data-focus={mode ?? (lesson ? "lesson" : undefined)}>
        <NoticeBar />
        <Suspense>{lesson && <LessonCard name={lesson} />}</Suspense>
        <Views />
        <Suspense>
          {mode === "embed" && <Embed />}
          {mode === "present" && <Present />}
        </Suspense>
        <Tooltip />
      </main>
      <Suspense>
        {dialog === "keys" && <KeySheet onClose={close} />}
        {dialog === "lessons" && <LessonsDialog onClose={close} onBuild={() => setBuilding(true)} />}
      </Suspense>
    </>
  );
}
