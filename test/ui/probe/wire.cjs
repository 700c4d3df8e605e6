// Plain JSON would not do: readline also ends a line at U+2028, which JSON leaves as it is.
exports.encode = (message) => `${encodeURIComponent(JSON.stringify(message))}\n`;
exports.decode = (line) => JSON.parse(decodeURIComponent(line));
