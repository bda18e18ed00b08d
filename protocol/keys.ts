// Key codes and modifier bits, with their SDL 1.2 values.

/** The backspace key. */
export const K_BACKSPACE = 8;
/** The tab key. */
export const K_TAB = 9;
/** The clear key. */
export const K_CLEAR = 12;
/** The return key. */
export const K_RETURN = 13;
/** The pause key. */
export const K_PAUSE = 19;
/** The escape key. */
export const K_ESCAPE = 27;
/** The space key. */
export const K_SPACE = 32;
/** The exclaim key. */
export const K_EXCLAIM = 33;
/** The quotedbl key. */
export const K_QUOTEDBL = 34;
/** The hash key. */
export const K_HASH = 35;
/** The dollar key. */
export const K_DOLLAR = 36;
/** The ampersand key. */
export const K_AMPERSAND = 38;
/** The quote key. */
export const K_QUOTE = 39;
/** The leftparen key. */
export const K_LEFTPAREN = 40;
/** The rightparen key. */
export const K_RIGHTPAREN = 41;
/** The asterisk key. */
export const K_ASTERISK = 42;
/** The plus key. */
export const K_PLUS = 43;
/** The comma key. */
export const K_COMMA = 44;
/** The minus key. */
export const K_MINUS = 45;
/** The period key. */
export const K_PERIOD = 46;
/** The slash key. */
export const K_SLASH = 47;
/** The 0 key. */
export const K_0 = 48;
/** The 1 key. */
export const K_1 = 49;
/** The 2 key. */
export const K_2 = 50;
/** The 3 key. */
export const K_3 = 51;
/** The 4 key. */
export const K_4 = 52;
/** The 5 key. */
export const K_5 = 53;
/** The 6 key. */
export const K_6 = 54;
/** The 7 key. */
export const K_7 = 55;
/** The 8 key. */
export const K_8 = 56;
/** The 9 key. */
export const K_9 = 57;
/** The colon key. */
export const K_COLON = 58;
/** The semicolon key. */
export const K_SEMICOLON = 59;
/** The less key. */
export const K_LESS = 60;
/** The equals key. */
export const K_EQUALS = 61;
/** The greater key. */
export const K_GREATER = 62;
/** The question key. */
export const K_QUESTION = 63;
/** The at key. */
export const K_AT = 64;
/** The leftbracket key. */
export const K_LEFTBRACKET = 91;
/** The backslash key. */
export const K_BACKSLASH = 92;
/** The rightbracket key. */
export const K_RIGHTBRACKET = 93;
/** The caret key. */
export const K_CARET = 94;
/** The underscore key. */
export const K_UNDERSCORE = 95;
/** The backquote key. */
export const K_BACKQUOTE = 96;
/** The a key. */
export const K_a = 97;
/** The b key. */
export const K_b = 98;
/** The c key. */
export const K_c = 99;
/** The d key. */
export const K_d = 100;
/** The e key. */
export const K_e = 101;
/** The f key. */
export const K_f = 102;
/** The g key. */
export const K_g = 103;
/** The h key. */
export const K_h = 104;
/** The i key. */
export const K_i = 105;
/** The j key. */
export const K_j = 106;
/** The k key. */
export const K_k = 107;
/** The l key. */
export const K_l = 108;
/** The m key. */
export const K_m = 109;
/** The n key. */
export const K_n = 110;
/** The o key. */
export const K_o = 111;
/** The p key. */
export const K_p = 112;
/** The q key. */
export const K_q = 113;
/** The r key. */
export const K_r = 114;
/** The s key. */
export const K_s = 115;
/** The t key. */
export const K_t = 116;
/** The u key. */
export const K_u = 117;
/** The v key. */
export const K_v = 118;
/** The w key. */
export const K_w = 119;
/** The x key. */
export const K_x = 120;
/** The y key. */
export const K_y = 121;
/** The z key. */
export const K_z = 122;
/** The delete key. */
export const K_DELETE = 127;
/** The keypad 0 key. */
export const K_KP0 = 256;
/** The keypad 1 key. */
export const K_KP1 = 257;
/** The keypad 2 key. */
export const K_KP2 = 258;
/** The keypad 3 key. */
export const K_KP3 = 259;
/** The keypad 4 key. */
export const K_KP4 = 260;
/** The keypad 5 key. */
export const K_KP5 = 261;
/** The keypad 6 key. */
export const K_KP6 = 262;
/** The keypad 7 key. */
export const K_KP7 = 263;
/** The keypad 8 key. */
export const K_KP8 = 264;
/** The keypad 9 key. */
export const K_KP9 = 265;
/** The keypad period key. */
export const K_KP_PERIOD = 266;
/** The keypad divide key. */
export const K_KP_DIVIDE = 267;
/** The keypad multiply key. */
export const K_KP_MULTIPLY = 268;
/** The keypad minus key. */
export const K_KP_MINUS = 269;
/** The keypad plus key. */
export const K_KP_PLUS = 270;
/** The keypad enter key. */
export const K_KP_ENTER = 271;
/** The keypad equals key. */
export const K_KP_EQUALS = 272;
/** The up key. */
export const K_UP = 273;
/** The down key. */
export const K_DOWN = 274;
/** The right key. */
export const K_RIGHT = 275;
/** The left key. */
export const K_LEFT = 276;
/** The insert key. */
export const K_INSERT = 277;
/** The home key. */
export const K_HOME = 278;
/** The end key. */
export const K_END = 279;
/** The pageup key. */
export const K_PAGEUP = 280;
/** The pagedown key. */
export const K_PAGEDOWN = 281;
/** The F1 key. */
export const K_F1 = 282;
/** The F2 key. */
export const K_F2 = 283;
/** The F3 key. */
export const K_F3 = 284;
/** The F4 key. */
export const K_F4 = 285;
/** The F5 key. */
export const K_F5 = 286;
/** The F6 key. */
export const K_F6 = 287;
/** The F7 key. */
export const K_F7 = 288;
/** The F8 key. */
export const K_F8 = 289;
/** The F9 key. */
export const K_F9 = 290;
/** The F10 key. */
export const K_F10 = 291;
/** The F11 key. */
export const K_F11 = 292;
/** The F12 key. */
export const K_F12 = 293;
/** The F13 key. */
export const K_F13 = 294;
/** The F14 key. */
export const K_F14 = 295;
/** The F15 key. */
export const K_F15 = 296;
/** The numlock key. */
export const K_NUMLOCK = 300;
/** The capslock key. */
export const K_CAPSLOCK = 301;
/** The scrollock key. */
export const K_SCROLLOCK = 302;
/** The right shift key. */
export const K_RSHIFT = 303;
/** The left shift key. */
export const K_LSHIFT = 304;
/** The right ctrl key. */
export const K_RCTRL = 305;
/** The left ctrl key. */
export const K_LCTRL = 306;
/** The right alt key. */
export const K_RALT = 307;
/** The left alt key. */
export const K_LALT = 308;
/** The right meta key. */
export const K_RMETA = 309;
/** The left meta key. */
export const K_LMETA = 310;
/** The left super key. */
export const K_LSUPER = 311;
/** The right super key. */
export const K_RSUPER = 312;
/** The mode key. */
export const K_MODE = 313;
/** The help key. */
export const K_HELP = 315;
/** The print key. */
export const K_PRINT = 316;
/** The sysreq key. */
export const K_SYSREQ = 317;
/** The break key. */
export const K_BREAK = 318;
/** The menu key. */
export const K_MENU = 319;
/** The power key. */
export const K_POWER = 320;
/** The euro key. */
export const K_EURO = 321;
/** No modifier. */
export const KMOD_NONE = 0;
/** Left Shift is held. */
export const KMOD_LSHIFT = 1;
/** Right Shift is held. */
export const KMOD_RSHIFT = 2;
/** Either Shift is held. */
export const KMOD_SHIFT = 3;
/** Caps Lock is on. */
export const KMOD_CAPS = 8192;
/** Left Ctrl is held. */
export const KMOD_LCTRL = 64;
/** Right Ctrl is held. */
export const KMOD_RCTRL = 128;
/** Either Ctrl is held. */
export const KMOD_CTRL = 192;
/** Left Alt is held. */
export const KMOD_LALT = 256;
/** Right Alt is held. */
export const KMOD_RALT = 512;
/** Either Alt is held. */
export const KMOD_ALT = 768;
/** Left Meta is held. */
export const KMOD_LMETA = 1024;
/** Right Meta is held. */
export const KMOD_RMETA = 2048;
/** Either Meta is held. */
export const KMOD_META = 3072;
/** Num Lock is on. */
export const KMOD_NUM = 4096;
/** AltGr is held. */
export const KMOD_MODE = 16384;
