// Served as testharnessreport.js, the file that the suite leaves to each browser.
// The test's own window logs one line: "wpt:", then a line for each thing that went wrong.
if (window.opener === null && window.parent === window && typeof setup === "function") {
  setup({ output: false });
  add_completion_callback((subtests, harness) => {
    const problems = subtests
      .filter((subtest) => subtest.status !== 0)
      .map((subtest) => `${subtest.name}: ${subtest.message || subtest.format_status()}`);
    if (harness.status !== 0) {
      problems.push(`harness: ${harness.message || harness.format_status()}`);
    } else if (subtests.length === 0) {
      problems.push("no subtest ran");
    }
    console.log(["wpt:", ...problems.map((problem) => problem.replace(/\s+/g, " "))].join("\n"));
  });
}
