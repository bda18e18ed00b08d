// The build turns such an import into the style sheet's minified text.
declare module "*.css?text" {
  const text: string;
  export default text;
}
