import "./styles/index.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { App } from "./app/App.tsx";
import { followTheme } from "./app/theme.ts";
import { createQueryClient } from "./data/query-client.ts";

followTheme();
createRoot(document.getElementById("root") as HTMLElement).render(
  <QueryClientProvider client={createQueryClient()}>
    <App />
  </QueryClientProvider>,
);
