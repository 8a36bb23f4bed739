// Compiles the AssemblyScript in algorithms/fast/kernel/ and embeds it in a TypeScript module.
