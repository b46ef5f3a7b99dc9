import { Tooltip } from "../ui/Tooltip.tsx";
import { Header } from "./Header.tsx";
import { NoticeBar } from "./NoticeBar.tsx";
import { Views } from "./Views.tsx";

export function App() {
  return (
    <>
      <Header />
      <main>
        <NoticeBar />
        <Views />
      </main>
      <Tooltip />
    </>
  );
}
