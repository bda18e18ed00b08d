// Fonts: sizes, styles and both antialiasing modes. Type to change the last line.
import pygame from "blitcast";

pygame.init();
const screen = pygame.display.set_mode([800, 600]);
pygame.display.set_caption("Fonts");
pygame.key.set_repeat(400, 30);
const [title, plain, bold, italic, underlined] = [120, 44, 44, 44, 44].map((size) => new pygame.font.Font(null, size));
bold.set_bold(true);
italic.set_italic(true);
underlined.set_underline(true);

const lines = [
  title.render("Type & size", true, "#ffd25c"),
  plain.render("Kerned: AVATAR, Wave, Tokyo", true, "#f1ede4"),
  bold.render("Bold", true, "#ff8a5c"),
  italic.render("Italic", true, "#ff5c8a"),
  underlined.render("Underlined", true, "#a48aff"),
  plain.render("Ångström, Ελληνικά, Кириллица", true, "#5cd6ff"),
  plain.render(" No antialiasing, on a background ", false, "#0d0b1a", "#7be07b"),
];

let typed = "Type here";
for (;;) {
  screen.fill("#15122b");
  let y = 40;
  for (const line of lines) y += screen.blit(line, [48, y]).height + 24;
  const text = screen.blit(plain.render(typed, true, "white"), [48, 520]);
  screen.fill("#ffd25c", [text.right + 3, 520, 3, plain.get_height()]);
  pygame.display.flip();

  const event = pygame.event.wait();
  if (event.type === pygame.QUIT) break;
  if (event.type === pygame.TEXTINPUT && plain.size(typed + event.text)[0] < 700) typed += event.text;
  if (event.type === pygame.KEYDOWN && event.key === pygame.K_BACKSPACE) typed = [...typed].slice(0, -1).join("");
}
