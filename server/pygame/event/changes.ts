/** The keys or buttons that went down, and that came up, in the latest pump. A quick tap is among both. */
export class Changes<Control> {
  pressed: Control[] = [];
  released: Control[] = [];

  note(control: Control, down: boolean): void {
    (down ? this.pressed : this.released).push(control);
  }

  forget(): void {
    if (this.pressed.length > 0) this.pressed = [];
    if (this.released.length > 0) this.released = [];
  }
}
