const MAX_ICON_LENGTH = 64_000;

/**
 * A token's or a wallet's own words, fit to show. React keeps them from being markup; this keeps them from
 * reordering, hiding or pushing out the text around them.
 */
export function plainText(text: string, maxLength: number): string {
  const characters = [
    ...text
      .slice(0, 1000)
      .replace(/[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu, "")
      .replace(/(\p{M}{2})\p{M}+/gu, "$1")
      .replace(/[\p{Cc}\s]+/gu, " ")
      .trim(),
  ];
  return characters.length > maxLength ? `${characters.slice(0, maxLength - 1).join("")}…` : characters.join("");
}

/** An icon is shown only if it is a small inline image: a URL would tell its host who is looking. */
export function inlineImage(icon: string | null | undefined): string | undefined {
  const acceptable = icon && icon.length <= MAX_ICON_LENGTH && /^data:image\/(svg\+xml|png|jpeg|webp)[;,]/.test(icon);
  return acceptable ? icon : undefined;
}
