export { plainCharacters } from "../locale/plain-characters.js";
