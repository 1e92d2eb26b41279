const defaults = { roles: ['reader'] };

export const newAccount = () => ({ ...defaults });

newAccount().roles.push('editor');
console.log(newAccount());
