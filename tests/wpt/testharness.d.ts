/** What report-hook.js uses of the suite's testharness.js. A status of 0 is a pass. */
interface HarnessResult {
  status: number;
  message: string | null;
  format_status(): string;
}

declare function setup(options: { output: boolean }): void;

declare function add_completion_callback(
  callback: (subtests: (HarnessResult & { name: string })[], harness: HarnessResult) => void,
): void;
