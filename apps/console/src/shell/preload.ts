import { contextBridge, ipcRenderer } from "electron";
import { type Bridge, BRIDGE_NAME, IPC_CHANNEL } from "../bridge.ts";

const bridge: Bridge = {
  state: () => ipcRenderer.invoke(IPC_CHANNEL, { type: "state" }),
  connect: (address) => ipcRenderer.invoke(IPC_CHANNEL, { type: "connect", address }),
  keepToken: (token) => ipcRenderer.invoke(IPC_CHANNEL, { type: "keepToken", token }),
};

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge);
