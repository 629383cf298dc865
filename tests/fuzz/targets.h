#pragma once

#include <string_view>

namespace gasket::fuzz {

// Each reads any bytes. It may refuse them, but any other exception is a fault, and so is a scene that
// does not survive being saved.
void archive(std::string_view bytes);
void expression(std::string_view bytes);
void flame(std::string_view bytes);
void ifs(std::string_view bytes);
void l(std::string_view bytes);
void map(std::string_view bytes);
void palette(std::string_view bytes);
void pasted(std::string_view bytes);
void picture(std::string_view bytes);
void scene(std::string_view bytes);
void tex(std::string_view bytes);

} // namespace gasket::fuzz
