// Follows the compiled engine in the worker, and passes it each request as a list of keys and values.
self.onmessage = ({ data }) => {
  try {
    self.postMessage(self.answer(Object.entries(data).flat().map(String)));
  } catch (error) {
    const problem = /call stack|too much recursion/i.test(error.message)
      ? "This is nested deeper than the limit of the browser's stack. The command line has more room."
      : `This is a fault in typetrace, not in the input: ${error.message}`;
    // The engine may have been stopped halfway through filling a cache, so it is not asked again.
    self.postMessage(JSON.stringify({ problem, spent: true }));
  }
};
self.postMessage("{}");
