const defaults = { roles: ['reader'] };

export const newAccount = () => structuredClone(defaults);

newAccount().roles.push('editor');
console.log(newAccount());
