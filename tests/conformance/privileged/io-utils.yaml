title: IOUtils and its errors
steps:
  - privileged: |
      var at = (...names) => PathUtils.join(PathUtils.profileDir, "probe", ...names);
      var say = async (name, probe) => { try { console.log(name + ":", await probe()); } catch (e) { console.log(name + ":", "throws", e.name); } };
      var list = async (...names) => (await IOUtils.getChildren(at(...names))).map(path => PathUtils.filename(path)).sort().join();
      (async () => {
        await say("write", () => IOUtils.writeUTF8(at("a"), "héllo"));
        await say("read", () => IOUtils.read(at("a"), { offset: 1, maxBytes: 2 }).then(bytes => bytes.join()));
        await say("create", () => IOUtils.writeUTF8(at("a"), "x", { mode: "create" }));
        await say("append", async () => [await IOUtils.writeUTF8(at("a"), "!", { mode: "append" }), await IOUtils.readUTF8(at("a"))]);
        await say("append-to-none", () => IOUtils.writeUTF8(at("none"), "!", { mode: "append" }));
        await say("append-or-create", () => IOUtils.writeUTF8(at("b"), "!", { mode: "appendOrCreate" }));
        await say("bad-mode", () => IOUtils.writeUTF8(at("b"), "!", { mode: "x" }));
        await say("atomic", async () => [await IOUtils.writeJSON(at("a"), { n: 1 }, { tmpPath: at("t"), backupFile: at("old") }) !== 0,
          (await IOUtils.readJSON(at("a"))).n, await IOUtils.readUTF8(at("old")), await list()]);
        await say("bad-json", () => IOUtils.readJSON(at("old")));
        await say("append-json", () => IOUtils.writeJSON(at("a"), 1, { mode: "append" }));
        await say("bytes", () => IOUtils.write(at("bytes"), new Uint8Array([255, 254])));
        await say("no-bytes", () => IOUtils.write(at("bytes"), "text"));
        await say("not-utf-8", () => IOUtils.readUTF8(at("bytes")));
        await say("missing", () => IOUtils.read(at("none")));
        await say("relative", () => IOUtils.read("a"));
        await say("read-directory", () => IOUtils.read(at()));
        await say("write-directory", () => IOUtils.writeUTF8(at(), "x"));
        await say("below-a-file", () => IOUtils.writeUTF8(at("a", "x"), "x"));
        await say("compress", async () => [await IOUtils.writeUTF8(at("z"), "ab".repeat(200) + "the end", { compress: true }),
          await IOUtils.read(at("z")), (await IOUtils.readUTF8(at("z"), { decompress: true })).length]);
        await say("not-compressed", () => IOUtils.read(at("old"), { decompress: true }));
        await say("part-of-compressed", () => IOUtils.read(at("z"), { decompress: true, maxBytes: 1 }));
        await say("directory", () => IOUtils.makeDirectory(at("d", "e")));
        await say("directory-again", () => IOUtils.makeDirectory(at("d"), { ignoreExisting: false }));
        await say("no-ancestors", () => IOUtils.makeDirectory(at("x", "y"), { createAncestors: false }));
        await say("directory-on-file", () => IOUtils.makeDirectory(at("a")));
        await say("move-into", async () => [await IOUtils.move(at("b"), at("d")), await list("d")]);
        await say("move-none", () => IOUtils.move(at("b"), at("c")));
        await say("move-over", () => IOUtils.move(at("a"), at("old"), { noOverwrite: true }));
        await say("move-directory-on-file", () => IOUtils.move(at("d"), at("a")));
        await say("copy-directory", () => IOUtils.copy(at("d"), at("f")));
        await say("copy-recursive", async () => [await IOUtils.copy(at("d"), at("f"), { recursive: true }), await list("f")]);
        await say("copy-over", () => IOUtils.copy(at("a"), at("old"), { noOverwrite: true }));
        await say("remove-full", () => IOUtils.remove(at("d")));
        await say("remove", async () => [await IOUtils.remove(at("d"), { recursive: true }), await IOUtils.exists(at("d")), await IOUtils.remove(at("d"))]);
        await say("remove-none", () => IOUtils.remove(at("d"), { ignoreAbsent: false }));
        await say("children-of-file", () => IOUtils.getChildren(at("a")));
        await say("children-of-none", () => IOUtils.getChildren(at("d")));
        await say("time", () => IOUtils.setModificationTime(at("a"), 1e12));
        await say("time-zero", () => IOUtils.setModificationTime(at("a"), 0));
        await say("permissions", () => IOUtils.setPermissions(at("a"), 0o600));
        await say("stat", async () => { const s = await IOUtils.stat(at("a")), d = await IOUtils.stat(at()); return [s.type, s.size, s.lastModified, s.permissions, d.type, d.size]; });
        await say("stat-none", () => IOUtils.stat(at("none")));
        await say("in-order", () => { IOUtils.writeUTF8(at("q"), "1"); IOUtils.writeUTF8(at("q"), "2"); return IOUtils.readUTF8(at("q")); });
        await say("join", () => PathUtils.join("/a", "b/c"));
        await say("paths", () => [PathUtils.parent("/a/b"), PathUtils.parent("/a"), PathUtils.parent("/"), PathUtils.filename("/a/b")]);
      })();
