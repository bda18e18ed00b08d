export { collide_circle, collide_circle_ratio, collide_mask, collide_rect, collide_rect_ratio } from "./collided.js";
export { groupcollide, spritecollide, spritecollideany } from "./collisions.js";
export { DirtySprite } from "./dirty-sprite.js";
export { Group } from "./group.js";
export { GroupSingle, OrderedUpdates, RenderClear, RenderPlain, RenderUpdates } from "./group-kinds.js";
export { LayeredDirty } from "./layered-dirty.js";
export { LayeredUpdates } from "./layered-updates.js";
export { Sprite } from "./sprite.js";
