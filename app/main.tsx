import "katex/dist/katex.min.css";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/overlays.css";
import "./styles/stage.css";
import "./styles/numbers.css";
import { createRoot } from "react-dom/client";
import { facesLoaded } from "./render/typeset.ts";
import { App } from "./shell/App.tsx";
import { followAddress } from "./state/address.ts";
import { followDocument } from "./state/run.ts";
import { followTheme } from "./state/theme.ts";

followTheme();
followAddress();
followDocument();
facesLoaded().then(() => createRoot(document.getElementById("root") as HTMLElement).render(<App />));
