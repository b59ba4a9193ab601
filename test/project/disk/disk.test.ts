import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { Disk } from "../../../server/src/project/disk/disk";
import { namesIn } from "../../../server/src/project/disk/fileSystem";
import { isSource } from "../../../server/src/project/project";
import { DiskMonitor } from "../../../server/src/workspace/diskMonitor";
import { pathOf, ROOT, workspaceOf } from "../../support/workspace";

const A = pathOf("a.bal");

/** A disk whose stamps and clock move only when the test moves them. */
async function open(files = { "a.bal": "one" }) {
  const { project, disk: texts, reads } = await workspaceOf(files);
  const inner = project.environment.fileSystem;
  const state = { stamp: "1", time: 0, changes: 0, stats: 0 };
  const stat = (path) => (state.stats++, inner.stat(path) && { ...inner.stat(path), stamp: state.stamp });
  const disk = new Disk({ ...inner, stat }, () => state.time);
  return { disk, texts, reads, state, reader: disk.reader(() => state.changes++) };
}

describe("the record of the disk", () => {
  it("notices a rewrite of the same size that leaves the stamp as it was, and says so once", async () => {
    const { disk, texts, state, reader } = await open();
    reader.readFile(A);
    assert.equal(disk.refresh(), false);
    texts.set(A, "two");
    state.time = 60_000;
    assert.deepEqual([disk.refresh(), disk.refresh(), state.changes], [true, false, 1]);
  });

  it("stops reading a file once its stamp has outlived a tick, and doubts a new stamp afresh", async () => {
    const { disk, texts, reads, state, reader } = await open();
    reader.readFile(A);
    state.time = 3000;
    disk.refresh();
    reads.length = 0;
    assert.deepEqual([disk.refresh(), reads], [false, []]);
    state.stamp = "2";
    assert.deepEqual([disk.refresh(), disk.refresh()], [false, false]);
    texts.set(A, "two");
    assert.equal(disk.refresh(), true);
  });

  it("notices a change that a second read has already seen", async () => {
    const { disk, texts, reader } = await open();
    reader.readFile(A);
    texts.set(A, "two");
    reader.readFile(A);
    assert.equal(disk.refresh(), true);
  });

  it("notices what was missing, and only those entries of a folder that were used", async () => {
    const { disk, texts, reader } = await open();
    namesIn(reader, ROOT, isSource);
    texts.set(pathOf("target/a.jar"), "").set(pathOf("notes.txt"), "");
    assert.equal(disk.refresh(), false);
    texts.set(pathOf("b.bal"), "");
    assert.equal(disk.refresh(), true);
    assert.throws(() => reader.readFile(pathOf("c.bal")));
    texts.set(pathOf("c.bal"), "");
    assert.equal(disk.refresh(), true);
  });

  it("keeps a change that a cache has found for the next refresh to tell", async () => {
    const { disk, texts } = await open();
    const cache = disk.cache((fileSystem, path) => String(fileSystem.readFile(path)));
    cache.get(A);
    texts.set(A, "two");
    assert.deepEqual([cache.get(A), cache.current(A), disk.refresh()], ["one", "two", true]);
  });
});

describe("the monitor of the disk", () => {
  async function monitoring(count) {
    const opened = await open(Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}.bal`, "one"])));
    for (const path of opened.texts.keys()) opened.reader.readFile(path);
    opened.texts.set(pathOf(`${count - 1}.bal`), "two");
    opened.state.stats = 0;
    return { ...opened, monitor: new DiskMonitor(opened.disk, () => {}) };
  }

  it("looks at each key in a small project", async () => {
    const { monitor, state } = await monitoring(10);
    monitor.lookIfCheap();
    assert.equal(state.changes, 1);
  });

  it("does not touch the disk at a key in a large one, unless a change is expected", async () => {
    const { monitor, state } = await monitoring(500);
    monitor.lookIfCheap();
    assert.equal(state.stats, 0);
    monitor.expectChange();
    monitor.lookIfCheap();
    assert.equal(state.changes, 1);
  });

  it("finds a change by itself", async () => {
    const { monitor, state } = await monitoring(500);
    monitor.start(assert.ifError);
    while (state.changes === 0) await sleep(20);
    monitor.stop();
    assert.equal(state.changes, 1);
  });
});
