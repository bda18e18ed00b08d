export { bezier } from "./bezier.js";
export { box, hline, pixel, rectangle, vline } from "./boxes.js";
export { aacircle, aaellipse, arc, circle, ellipse, filled_circle, filled_ellipse, pie } from "./ovals.js";
export {
  aapolygon,
  aatrigon,
  filled_polygon,
  filled_trigon,
  line,
  polygon,
  textured_polygon,
  trigon,
} from "./polygons.js";
