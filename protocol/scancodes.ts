// Keys by their place on the keyboard: the numbers of the USB standard, named as on a US keyboard.

/** The place of the unknown key. */
export const KSCAN_UNKNOWN = 0;
/** The place of the a key. */
export const KSCAN_A = 4;
/** The place of the b key. */
export const KSCAN_B = 5;
/** The place of the c key. */
export const KSCAN_C = 6;
/** The place of the d key. */
export const KSCAN_D = 7;
/** The place of the e key. */
export const KSCAN_E = 8;
/** The place of the f key. */
export const KSCAN_F = 9;
/** The place of the g key. */
export const KSCAN_G = 10;
/** The place of the h key. */
export const KSCAN_H = 11;
/** The place of the i key. */
export const KSCAN_I = 12;
/** The place of the j key. */
export const KSCAN_J = 13;
/** The place of the k key. */
export const KSCAN_K = 14;
/** The place of the l key. */
export const KSCAN_L = 15;
/** The place of the m key. */
export const KSCAN_M = 16;
/** The place of the n key. */
export const KSCAN_N = 17;
/** The place of the o key. */
export const KSCAN_O = 18;
/** The place of the p key. */
export const KSCAN_P = 19;
/** The place of the q key. */
export const KSCAN_Q = 20;
/** The place of the r key. */
export const KSCAN_R = 21;
/** The place of the s key. */
export const KSCAN_S = 22;
/** The place of the t key. */
export const KSCAN_T = 23;
/** The place of the u key. */
export const KSCAN_U = 24;
/** The place of the v key. */
export const KSCAN_V = 25;
/** The place of the w key. */
export const KSCAN_W = 26;
/** The place of the x key. */
export const KSCAN_X = 27;
/** The place of the y key. */
export const KSCAN_Y = 28;
/** The place of the z key. */
export const KSCAN_Z = 29;
/** The place of the 1 key. */
export const KSCAN_1 = 30;
/** The place of the 2 key. */
export const KSCAN_2 = 31;
/** The place of the 3 key. */
export const KSCAN_3 = 32;
/** The place of the 4 key. */
export const KSCAN_4 = 33;
/** The place of the 5 key. */
export const KSCAN_5 = 34;
/** The place of the 6 key. */
export const KSCAN_6 = 35;
/** The place of the 7 key. */
export const KSCAN_7 = 36;
/** The place of the 8 key. */
export const KSCAN_8 = 37;
/** The place of the 9 key. */
export const KSCAN_9 = 38;
/** The place of the 0 key. */
export const KSCAN_0 = 39;
/** The place of the return key. */
export const KSCAN_RETURN = 40;
/** The place of the escape key. */
export const KSCAN_ESCAPE = 41;
/** The place of the backspace key. */
export const KSCAN_BACKSPACE = 42;
/** The place of the tab key. */
export const KSCAN_TAB = 43;
/** The place of the space key. */
export const KSCAN_SPACE = 44;
/** The place of the minus key. */
export const KSCAN_MINUS = 45;
/** The place of the equals key. */
export const KSCAN_EQUALS = 46;
/** The place of the leftbracket key. */
export const KSCAN_LEFTBRACKET = 47;
/** The place of the rightbracket key. */
export const KSCAN_RIGHTBRACKET = 48;
/** The place of the backslash key. */
export const KSCAN_BACKSLASH = 49;
/** The place of the nonushash key. */
export const KSCAN_NONUSHASH = 50;
/** The place of the semicolon key. */
export const KSCAN_SEMICOLON = 51;
/** The place of the apostrophe key. */
export const KSCAN_APOSTROPHE = 52;
/** The place of the grave key. */
export const KSCAN_GRAVE = 53;
/** The place of the comma key. */
export const KSCAN_COMMA = 54;
/** The place of the period key. */
export const KSCAN_PERIOD = 55;
/** The place of the slash key. */
export const KSCAN_SLASH = 56;
/** The place of the capslock key. */
export const KSCAN_CAPSLOCK = 57;
/** The place of the f1 key. */
export const KSCAN_F1 = 58;
/** The place of the f2 key. */
export const KSCAN_F2 = 59;
/** The place of the f3 key. */
export const KSCAN_F3 = 60;
/** The place of the f4 key. */
export const KSCAN_F4 = 61;
/** The place of the f5 key. */
export const KSCAN_F5 = 62;
/** The place of the f6 key. */
export const KSCAN_F6 = 63;
/** The place of the f7 key. */
export const KSCAN_F7 = 64;
/** The place of the f8 key. */
export const KSCAN_F8 = 65;
/** The place of the f9 key. */
export const KSCAN_F9 = 66;
/** The place of the f10 key. */
export const KSCAN_F10 = 67;
/** The place of the f11 key. */
export const KSCAN_F11 = 68;
/** The place of the f12 key. */
export const KSCAN_F12 = 69;
/** The place of the print key. */
export const KSCAN_PRINT = 70;
/** The place of the printscreen key. */
export const KSCAN_PRINTSCREEN = 70;
/** The place of the scrolllock key. */
export const KSCAN_SCROLLLOCK = 71;
/** The place of the scrollock key. */
export const KSCAN_SCROLLOCK = 71;
/** The place of the break key. */
export const KSCAN_BREAK = 72;
/** The place of the pause key. */
export const KSCAN_PAUSE = 72;
/** The place of the insert key. */
export const KSCAN_INSERT = 73;
/** The place of the home key. */
export const KSCAN_HOME = 74;
/** The place of the pageup key. */
export const KSCAN_PAGEUP = 75;
/** The place of the delete key. */
export const KSCAN_DELETE = 76;
/** The place of the end key. */
export const KSCAN_END = 77;
/** The place of the pagedown key. */
export const KSCAN_PAGEDOWN = 78;
/** The place of the right key. */
export const KSCAN_RIGHT = 79;
/** The place of the left key. */
export const KSCAN_LEFT = 80;
/** The place of the down key. */
export const KSCAN_DOWN = 81;
/** The place of the up key. */
export const KSCAN_UP = 82;
/** The place of the numlock key. */
export const KSCAN_NUMLOCK = 83;
/** The place of the numlockclear key. */
export const KSCAN_NUMLOCKCLEAR = 83;
/** The place of the keypad divide key. */
export const KSCAN_KP_DIVIDE = 84;
/** The place of the keypad multiply key. */
export const KSCAN_KP_MULTIPLY = 85;
/** The place of the keypad minus key. */
export const KSCAN_KP_MINUS = 86;
/** The place of the keypad plus key. */
export const KSCAN_KP_PLUS = 87;
/** The place of the keypad enter key. */
export const KSCAN_KP_ENTER = 88;
/** The place of the kp1 key. */
export const KSCAN_KP1 = 89;
/** The place of the keypad 1 key. */
export const KSCAN_KP_1 = 89;
/** The place of the kp2 key. */
export const KSCAN_KP2 = 90;
/** The place of the keypad 2 key. */
export const KSCAN_KP_2 = 90;
/** The place of the kp3 key. */
export const KSCAN_KP3 = 91;
/** The place of the keypad 3 key. */
export const KSCAN_KP_3 = 91;
/** The place of the kp4 key. */
export const KSCAN_KP4 = 92;
/** The place of the keypad 4 key. */
export const KSCAN_KP_4 = 92;
/** The place of the kp5 key. */
export const KSCAN_KP5 = 93;
/** The place of the keypad 5 key. */
export const KSCAN_KP_5 = 93;
/** The place of the kp6 key. */
export const KSCAN_KP6 = 94;
/** The place of the keypad 6 key. */
export const KSCAN_KP_6 = 94;
/** The place of the kp7 key. */
export const KSCAN_KP7 = 95;
/** The place of the keypad 7 key. */
export const KSCAN_KP_7 = 95;
/** The place of the kp8 key. */
export const KSCAN_KP8 = 96;
/** The place of the keypad 8 key. */
export const KSCAN_KP_8 = 96;
/** The place of the kp9 key. */
export const KSCAN_KP9 = 97;
/** The place of the keypad 9 key. */
export const KSCAN_KP_9 = 97;
/** The place of the kp0 key. */
export const KSCAN_KP0 = 98;
/** The place of the keypad 0 key. */
export const KSCAN_KP_0 = 98;
/** The place of the keypad period key. */
export const KSCAN_KP_PERIOD = 99;
/** The place of the nonusbackslash key. */
export const KSCAN_NONUSBACKSLASH = 100;
/** The place of the power key. */
export const KSCAN_POWER = 102;
/** The place of the keypad equals key. */
export const KSCAN_KP_EQUALS = 103;
/** The place of the f13 key. */
export const KSCAN_F13 = 104;
/** The place of the f14 key. */
export const KSCAN_F14 = 105;
/** The place of the f15 key. */
export const KSCAN_F15 = 106;
/** The place of the help key. */
export const KSCAN_HELP = 117;
/** The place of the menu key. */
export const KSCAN_MENU = 118;
/** The place of the international1 key. */
export const KSCAN_INTERNATIONAL1 = 135;
/** The place of the international2 key. */
export const KSCAN_INTERNATIONAL2 = 136;
/** The place of the international3 key. */
export const KSCAN_INTERNATIONAL3 = 137;
/** The place of the international4 key. */
export const KSCAN_INTERNATIONAL4 = 138;
/** The place of the international5 key. */
export const KSCAN_INTERNATIONAL5 = 139;
/** The place of the international6 key. */
export const KSCAN_INTERNATIONAL6 = 140;
/** The place of the international7 key. */
export const KSCAN_INTERNATIONAL7 = 141;
/** The place of the international8 key. */
export const KSCAN_INTERNATIONAL8 = 142;
/** The place of the international9 key. */
export const KSCAN_INTERNATIONAL9 = 143;
/** The place of the lang1 key. */
export const KSCAN_LANG1 = 144;
/** The place of the lang2 key. */
export const KSCAN_LANG2 = 145;
/** The place of the lang3 key. */
export const KSCAN_LANG3 = 146;
/** The place of the lang4 key. */
export const KSCAN_LANG4 = 147;
/** The place of the lang5 key. */
export const KSCAN_LANG5 = 148;
/** The place of the lang6 key. */
export const KSCAN_LANG6 = 149;
/** The place of the lang7 key. */
export const KSCAN_LANG7 = 150;
/** The place of the lang8 key. */
export const KSCAN_LANG8 = 151;
/** The place of the lang9 key. */
export const KSCAN_LANG9 = 152;
/** The place of the sysreq key. */
export const KSCAN_SYSREQ = 154;
/** The place of the clear key. */
export const KSCAN_CLEAR = 156;
/** The place of the currencyunit key. */
export const KSCAN_CURRENCYUNIT = 180;
/** The place of the euro key. */
export const KSCAN_EURO = 180;
/** The place of the currencysubunit key. */
export const KSCAN_CURRENCYSUBUNIT = 181;
/** The place of the lctrl key. */
export const KSCAN_LCTRL = 224;
/** The place of the lshift key. */
export const KSCAN_LSHIFT = 225;
/** The place of the lalt key. */
export const KSCAN_LALT = 226;
/** The place of the lgui key. */
export const KSCAN_LGUI = 227;
/** The place of the lmeta key. */
export const KSCAN_LMETA = 227;
/** The place of the lsuper key. */
export const KSCAN_LSUPER = 227;
/** The place of the rctrl key. */
export const KSCAN_RCTRL = 228;
/** The place of the rshift key. */
export const KSCAN_RSHIFT = 229;
/** The place of the ralt key. */
export const KSCAN_RALT = 230;
/** The place of the rgui key. */
export const KSCAN_RGUI = 231;
/** The place of the rmeta key. */
export const KSCAN_RMETA = 231;
/** The place of the rsuper key. */
export const KSCAN_RSUPER = 231;
/** The place of the mode key. */
export const KSCAN_MODE = 257;
/** The place of the ac back key. */
export const KSCAN_AC_BACK = 270;
