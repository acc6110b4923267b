export {
  buildOpenCall,
  OPEN_METHODS,
  type OpenCall,
  type OwnerRequest,
  openTransaction,
  previewOpenCall,
} from "./calls.ts";
export { cancelRequest } from "./cancel.ts";
export { whyCannotSign } from "./owner.ts";
export { describeAction, signAction, signText, type TextToSign } from "./sign.ts";
