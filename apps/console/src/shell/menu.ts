import type { MenuItemConstructorOptions } from "electron";
import { sections } from "../bridge.ts";

interface Commands {
  show: (path: string) => void;
  changeServer: () => void;
}

export function menuTemplate(
  platform: string,
  { show, changeServer }: Commands,
): MenuItemConstructorOptions[] {
  const mac = platform === "darwin";
  return [
    ...(mac ? [{ role: "appMenu" } as const] : []),
    {
      label: "&File",
      submenu: [
        { label: "Change Server…", click: changeServer },
        { type: "separator" },
        { role: mac ? "close" : "quit" },
      ],
    },
    { role: "editMenu" },
    {
      label: "&View",
      submenu: [
        ...sections.map(({ path, title }, index) => ({
          label: title,
          accelerator: `CmdOrCtrl+${index + 1}`,
          click: () => show(path),
        })),
        { type: "separator" },
        { role: "reload" },
        { role: "resetZoom" },
        { role: "zoomIn" },
        { role: "zoomOut" },
        { role: "togglefullscreen" },
      ],
    },
    { role: "windowMenu" },
  ];
}
