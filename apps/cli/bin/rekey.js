#!/usr/bin/env node
// Plain JavaScript with no static import, so that an old Node gets as far as the message.
const [major, minor] = process.versions.node.split(".").map(Number);

if (major < 22 || (major === 22 && minor < 18) || major === 23) {
  console.error(
    `Rekey needs Node 24 or later (or 22 from 22.18), and this is ${process.version}. Run: npm install node@24`,
  );
  process.exitCode = 1;
} else {
  import("../dist/main.js");
}
