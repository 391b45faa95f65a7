// The address of the built studio, on disk, as a user opens it.

import { pathToFileURL } from "node:url";
import { PAGE } from "../src/build/locations.js";

export const PAGE_URL = pathToFileURL(PAGE).href;
