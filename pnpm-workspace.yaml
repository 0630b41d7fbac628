packages:
  - packages/*
# Binaries arrive as ordinary optional packages, so no install script is needed.
ignoredBuiltDependencies:
  - esbuild
