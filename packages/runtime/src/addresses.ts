import type { IncomingMessage } from "node:http";
import { isIP, isIPv6 } from "node:net";
import ipaddr from "ipaddr.js";
import proxyAddr from "proxy-addr";

/** One spelling for each address, or undefined for text that is none. Some proxies append a port. */
export function canonicalIp(text: string): string | undefined {
  const bare = text
    .trim()
    .replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2")
    .replace(/%.*/, "");
  const family = isIP(bare);
  if (family === 4) return bare;
  return family === 6 && ipaddr.isValid(bare) ? ipaddr.process(bare).toString() : undefined;
}

/** An IPv6 visitor usually holds a whole /64, so that is what gets counted. */
export function limitKeyOfIp(ip: string): string {
  if (!isIPv6(ip)) return ip;
  const network = ipaddr.IPv6.parse(ip).parts.slice(0, 4);
  return `${network.map((part) => part.toString(16)).join(":")}::/64`;
}

/** Makes a function that finds a request's visitor: the nearest hop that is not a trusted proxy. */
export function createIpResolver(trustedProxies: string[]): (request: IncomingMessage) => string {
  const isTrusted = proxyAddr.compile(trustedProxies);
  return (request) => {
    let ip = canonicalIp(request.socket.remoteAddress ?? "") ?? "0.0.0.0";
    const hops = String(request.headers["x-forwarded-for"] ?? "").split(",");
    for (const hop of hops.reverse()) {
      const next = canonicalIp(hop);
      // A hop that is no address is charged to the proxy that passed it on.
      if (!next || !isTrusted(ip, 0)) break;
      ip = next;
    }
    return ip;
  };
}

export function isLoopbackHost(host: string): boolean {
  const ip = canonicalIp(host);
  return ip ? ipaddr.parse(ip).range() === "loopback" : host.toLowerCase() === "localhost";
}

export function isPrivateIp(ip: string): boolean {
  return ["loopback", "private", "uniqueLocal"].includes(ipaddr.parse(ip).range());
}

/** Where a process on this machine reaches a server that listens on `host`. */
export function httpUrl(host: string, port: number): string {
  const reachable = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}
