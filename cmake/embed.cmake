# Run as a script. Writes OUTPUT, a C++ file in which FUNCTION returns the bytes of FILES.
set(arrays "")
set(entries "")
set(index 0)
foreach(path IN LISTS FILES)
  get_filename_component(name "${path}" NAME)
  file(SIZE "${path}" size)
  file(READ "${path}" hex HEX)
  string(REGEX REPLACE ".." "0x\\0," bytes "${hex}")
  string(APPEND arrays "static const unsigned char file${index}[] = {${bytes}0};\n")
  string(APPEND entries "        {\"${name}\", {reinterpret_cast<const char*>(file${index}), ${size}}},\n")
  math(EXPR index "${index} + 1")
endforeach()
file(WRITE "${OUTPUT}" "#include \"base/embedded.h\"

${arrays}
namespace gasket {
std::span<const EmbeddedFile> ${FUNCTION}() {
    static const EmbeddedFile files[] = {
${entries}    };
    return files;
}
}
")
