export { decode } from "@hueproof/project";
