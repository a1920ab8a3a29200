/* The styles and the script in this folder, which the build turns into texts. */
#pragma once

extern const char SVG_CSS[], PAGE_CSS[], PAGE_JS[];
