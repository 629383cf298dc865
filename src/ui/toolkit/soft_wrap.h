#pragma once
// Word wrap for Dear ImGui's text boxes, which have none. A box for prose is given its text with some spaces
// turned into line breaks. That moves no character, and so leaves the cursor and the selection where they
// were.

#include <functional>
#include <string>
#include <string_view>

namespace gasket {

std::string softWrapped(std::string text, const std::function<bool(std::string_view line)>& fits);

/// Takes the line breaks that only wrap the text back out of what is typed in such a box.
class SoftWrap {
public:
    /// The text after an edit that left its box holding `shown`, with the cursor at the end of the change.
    std::string edited(const std::string& text, std::string_view shown, size_t cursor);
    /// A piece that was cut or copied from the box, with the spaces that it really has. Other text is
    /// unchanged.
    std::string restored(std::string_view piece) const;

private:
    std::string present_;
    std::string deleted_; ///< all the text that was deleted, since the box's own undo may bring it back
};

} // namespace gasket
