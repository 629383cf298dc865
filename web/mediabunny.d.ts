// The build puts the package's bundle under this name.
export * from "mediabunny";
