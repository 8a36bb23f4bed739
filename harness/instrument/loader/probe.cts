/** Imported to see which `require` Node gives to CommonJS. The stand-in that some versions use has no `extensions`. */
module.exports = require.extensions !== undefined;
